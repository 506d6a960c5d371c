import type { Design } from '../../core/design/design.ts';
import type { Draft } from '../../core/draft/draft.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';

export const DEFAULT_TOLERANCE = 0.01;
export const UNTITLED = 'Untitled';

export function blankDraft(kind: Draft['kind'], name: GeometryName): Draft {
  const geometry = GEOMETRIES[name];
  const blanks: Record<Draft['kind'], Draft> = {
    motion: { kind: 'motion', formula: '' },
    curve: { kind: 'curve', formula: '' },
    trace: { kind: 'trace', points: [], closed: true, tolerance: DEFAULT_TOLERANCE },
    poses: { kind: 'poses', poses: [] },
    points: { kind: 'points', points: [] },
    mechanism: { kind: 'mechanism', pins: [] },
    chain: { kind: 'chain', joints: [], tracer: geometry.coordinatesOf(geometry.origin) },
  };
  return blanks[kind];
}

export function blankDesign(geometry: GeometryName): Design {
  const draft = blankDraft(GEOMETRIES[geometry].isSurface ? 'trace' : 'poses', geometry);
  return { name: UNTITLED, geometry, draft, choices: {} };
}

/** What the user has yet to do before there is anything to solve. */
export function stillNeeded(draft: Draft): string | undefined {
  const more = (have: number, need: number, thing: string): string | undefined => {
    const left = need - have;
    if (left <= 0) return undefined;
    return `Add ${['one', 'two', 'three'][left - 1]}${have ? ' more' : ''} ${thing}${left > 1 ? 's' : ''}.`;
  };
  switch (draft.kind) {
    case 'motion':
      return draft.formula.trim() ? undefined : 'Type a polynomial in t.';
    case 'curve':
      return draft.formula.trim() ? undefined : 'Type the coordinates of a curve.';
    case 'trace':
      return draft.points.length ? undefined : 'Draw a shape, or drop an SVG or DXF file here.';
    case 'poses':
      return more(draft.poses.length, 2, 'pose');
    case 'points':
      return more(draft.points.length, 3, 'point');
    case 'mechanism':
      return draft.loop ? undefined : more(draft.pins.length, 2, 'joint');
    case 'chain':
      return more(draft.joints.length, 1, 'joint');
  }
}
