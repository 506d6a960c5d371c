import type { Choices, Design } from '../../core/design/design.ts';
import type { Draft } from '../../core/draft/draft.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import type { Vector } from '../../core/numbers/vector.ts';

/** A draft for the gallery, which the core solves like any other. */
export interface Example {
  design: Design;
  /** Two sentences on what to look at. */
  notice: string;
}

export function example(
  name: string,
  geometry: GeometryName,
  draft: Draft,
  notice: string,
  choices: Choices = {},
): Example {
  return { design: { name, geometry, draft, choices }, notice };
}

export const motion = (formula: string): Draft => ({ kind: 'motion', formula });
export const curve = (formula: string): Draft => ({ kind: 'curve', formula });
export const outline = (points: Vector[], tolerance: number): Draft => ({
  kind: 'trace',
  points,
  closed: true,
  tolerance,
});
