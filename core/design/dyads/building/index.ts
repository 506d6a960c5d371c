import { Kernel } from '../../../linkage/dyads/fit/kernel.ts';
import { type Mechanism, type Patch, pointsByLink, type Topology } from '../../../linkage/dyads/fit/mechanism.ts';
import type { Term } from '../../../linkage/dyads/fit/penalties.ts';
import { lengthTerm, spansOf } from '../../../linkage/dyads/fit/terms.ts';
import { roomOf } from '../../../parts/machine/hardware.ts';
import { type PartSettings, partSettings } from '../../../parts/settings.ts';
import { pairsOf } from '../../../parts/sites.ts';
import { ALLOWED_PLAY } from '../../../parts/verdict/motion-checks.ts';
import type { Choices } from '../../design.ts';
import { playTerm } from './play.ts';
import { bestStacking, type Passing, stackingTerm } from './stacking.ts';

/** Rooms are widened by this factor, since a penalty lets its limit be passed a little. */
const SPARE_ROOM = 1.15;
/** The shares of the verdict's play that a fit aims at: the least, and the most. Between them it aims at `GOOD_PLAY` gaps. */
const PLAY_AIMS = [0.64, 0.92];
const GOOD_PLAY = 40;

/** The penalties that lead mechanisms of one topology towards a machine that passes the verdict, in the flat plane. */
export interface Building {
  terms: Term[];
  /** To be called before each descent: chooses the layers and shapes that it keeps. False if there are none. */
  arrange(x: Mechanism['x']): boolean;
}

/** `drawing` is the diagonal of the box round the tracer's path, in the patch. `frames` are as many as the descent's. */
export function buildingFor(
  patch: Patch,
  topology: Topology,
  { parts, driver = 0 }: Choices,
  drawing: number,
  frames: number,
): Building {
  const settings = partSettings(parts);
  const [kernel, room, spans] = [new Kernel(topology, 0, frames), roomOf(settings), spansOf(topology)];
  const holes = pointsByLink(topology).flatMap(pairsOf);
  const radiusOf = (point: number): number =>
    point === driver ? room.shaft : point === kernel.pointCount - 1 ? room.pen : room.pin;
  let passings: readonly Passing[] = [];
  let [play, spacing] = [Infinity, 0];

  function arrange(x: Float64Array): boolean {
    if (!kernel.setHome(x) || !kernel.placeEvenly()) return false;
    const longest = Math.max(...spans.map(([a, b]) => Math.hypot(x[2 * a] - x[2 * b], x[2 * a + 1] - x[2 * b + 1])));
    const millimetres = settings.size === undefined ? patch.size : settings.size / longest;
    const inPatch = (length: number): number => (SPARE_ROOM * (length + settings.clearance)) / millimetres;
    const found = bestStacking(kernel, (column) => inPatch(radiusOf(column) + settings.width / 2));
    passings = found ?? [];
    play = playAim(settings, drawing * millimetres);
    spacing = inPatch(room.pin + Math.max(room.shaft, room.pen));
    return found !== undefined;
  }

  const terms: Term[] = [
    stackingTerm(() => passings),
    playTerm(() => play),
    (penalties, x) => lengthTerm(holes, spacing)(penalties, x),
  ];
  return { terms, arrange };
}

/** In gaps of a pin. */
function playAim({ play, clearance }: PartSettings, drawing: number): number {
  const allowed = (play ?? Math.max(ALLOWED_PLAY.least, ALLOWED_PLAY.share * drawing)) / (clearance / 2);
  const [least, most] = PLAY_AIMS.map((share) => share * allowed);
  return play === undefined ? Math.max(least, Math.min(most, GOOD_PLAY)) : most;
}
