import type { Geometry, GeometryName } from './geometry.ts';
import { hyperbolic } from './hyperbolic.ts';
import { planar } from './planar.ts';
import { spatial } from './spatial.ts';
import { spherical } from './spherical.ts';

export const GEOMETRIES: Record<GeometryName, Geometry> = { planar, spherical, hyperbolic, spatial };
