import { checkRequest } from '../design/request.ts';
import type { Draft } from '../draft/draft.ts';
import { resized } from '../draft/resize.ts';
import type { GeometryName } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { asNumber } from './arguments.ts';

/** A planar or spatial draft, scaled about the origin so that the longest side of its box is `size` mm long. */
export function resize<D extends Draft>(draft: D, geometry: GeometryName, size: number): D {
  checkRequest({ geometry, draft, choices: {} });
  return resized(draft, GEOMETRIES[geometry], asNumber(size, 'size')).draft as D;
}
