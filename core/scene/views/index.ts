import type { GeometryName } from '../../geometry/geometry.ts';
import type { Figure } from '../figure/figure.ts';
import { isBeyondDisc, KLEIN, POINCARE } from './disc.ts';
import { PLANE } from './plane.ts';
import { SPACE } from './space.ts';
import { SPHERE } from './sphere.ts';
import type { Model } from './view.ts';

const MODELS: Record<GeometryName, Model> = { planar: PLANE, spherical: SPHERE, hyperbolic: POINCARE, spatial: SPACE };

/** The Klein model takes the disc's place when asked for, and when a joint lies where the disc cannot show it. */
export function modelFor(geometry: GeometryName, figure?: Figure, klein = false): Model {
  const model = MODELS[geometry];
  return model === POINCARE && (klein || figure?.home.some(isBeyondDisc)) ? KLEIN : model;
}
