import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { homeAxes } from '../../../core/linkage/frames.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { toRadians } from '../../../core/numbers/vector.ts';
import { KIND_NAMES } from '../../state/wording.ts';

const SKEW = 1e-6;

/** The only four-bar that moves with skew axes is Bennett's. */
function hasSkewAxes(linkage: Linkage): boolean {
  const [first, second] = homeAxes(linkage);
  const { length = 0, angle = 0 } = GEOMETRIES[linkage.geometry].separation(first, second);
  return length > SKEW && Math.abs(Math.sin(toRadians(angle))) > SKEW;
}

/** What the field calls this linkage. */
export function titleOf(linkage: Linkage): string {
  const { kind, geometry, joints } = linkage;
  const revolute = joints.every(({ type }) => type === 'revolute');
  if (joints.length === 1) return 'Single joint';
  if (kind === 'loop' && revolute) return `${joints.length}R loop`;
  if (kind === 'dyads' && joints.length <= 7) return joints.length === 4 ? 'Four-bar' : 'Six-bar';
  if (kind === 'legs') return 'Linkage with legs';
  const bennett = kind === 'four-bar' && revolute && !GEOMETRIES[geometry].isSurface && hasSkewAxes(linkage);
  return bennett ? 'Bennett linkage' : KIND_NAMES[kind];
}
