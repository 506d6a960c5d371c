import { BENNETT_LOOP } from '../../assets/examples/samples.ts';
import { dhTables } from '../../core/analysis/denavit-hartenberg.ts';
import type { Request } from '../../core/design/design.ts';
import { draftOfLinkage } from '../../core/design/mechanism/copy.ts';
import { type Refined, refined } from '../../core/design/mechanism/refine.ts';
import { pinsOf } from '../../core/design/mechanism/solve.ts';
import type { MechanismDraft, Target } from '../../core/draft/draft.ts';
import { Failure, orFailure } from '../../core/failure.ts';
import type { GeometryName, Point } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { tracerPath } from '../../core/linkage/frames.ts';
import type { Linkage } from '../../core/linkage/linkage.ts';
import { withLength } from '../../core/linkage/mechanism/editing/lengths.ts';
import { quickPath } from '../../core/linkage/mechanism/sampler.ts';

const TARGET_POINTS = 240;

/** Undefined where the linkage does not move. */
export function pathOf(name: GeometryName, draft: MechanismDraft): Point[] | undefined {
  const found = orFailure(() => quickPath(GEOMETRIES[name], draft));
  return found instanceof Error ? undefined : found;
}

export function targetOf(linkage: Linkage): Target {
  const { coordinatesOf } = GEOMETRIES[linkage.geometry];
  return { points: tracerPath(linkage, TARGET_POINTS).map((point) => coordinatesOf(point)), closed: !linkage.stroke };
}

/** The copy's target is the sketch that the linkage was fitted to, or else its own path. */
export function copyOf({ draft }: Request, linkage: Linkage, angle: number): MechanismDraft {
  const target = draft.kind === 'trace' ? { points: draft.points, closed: draft.closed } : targetOf(linkage);
  return { ...draftOfLinkage(linkage, angle), target };
}

export const refine = (name: GeometryName, draft: MechanismDraft): Refined => refined(GEOMETRIES[name], draft);

export const setLength = (name: GeometryName, draft: MechanismDraft, span: number, length: number): MechanismDraft =>
  withLength(GEOMETRIES[name], draft, span, length);

/** A loop in space by its axes if it is a table, and else as a table. Only a loop that moves has one. */
export function otherForm(draft: MechanismDraft, linkage?: Linkage): MechanismDraft {
  if (draft.loop) return { kind: 'mechanism', pins: pinsOf(GEOMETRIES.spatial, draft).pins, loop: undefined };
  if (draft.pins.length === 0) return BENNETT_LOOP;
  if (linkage?.cells.length !== 1)
    throw new Failure('input', 'Only a single loop that moves can be written as a table.', 'Mend the axes first.');
  const rows = dhTables(linkage)[0].rows.map(({ theta, d, a, alpha }) => [theta, d, a, alpha]);
  return { kind: 'mechanism', pins: [], loop: { rows }, motor: undefined };
}
