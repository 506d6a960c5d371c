import type { MechanismDraft, MechanismPin } from '../../draft/draft.ts';
import { Failure } from '../../failure.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { measuredFigures } from '../../linkage/figures.ts';
import { tracerPath } from '../../linkage/frames.ts';
import { intrusionOf } from '../../linkage/keep-out.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { type Drawn, drawnLinkage } from '../../linkage/mechanism/build.ts';
import { pinsOfLoop } from '../../linkage/mechanism/dh-loop.ts';
import { freedomOf } from '../../linkage/mechanism/freedom.ts';
import { moved } from '../../linkage/mechanism/move.ts';
import { verified } from '../../linkage/verify.ts';
import { mean, toDegrees } from '../../numbers/vector.ts';
import { listed } from '../../wording.ts';
import type { Candidate, Request } from '../design.ts';
import { targetError } from './target.ts';

/** A driver that turns through fewer radians than this only rattles. */
const LEAST_STROKE = 1e-4;
const PATH_FRAMES = 1440;

/** The draft's pins, with those of its table first. A table's loop traces the middle of its second link. */
export function pinsOf(
  geometry: Geometry,
  { pins, loop }: MechanismDraft,
): { pins: readonly MechanismPin[]; notes: string[] } {
  if (!loop) return { pins, notes: [] };
  if (geometry.isSurface) {
    const fix = { label: 'Move it in space', geometry: 'spatial' };
    throw new Failure(
      'input',
      'A Denavit–Hartenberg table describes a loop in space.',
      'Choose the geometry “spatial”.',
      undefined,
      fix,
    );
  }
  const found = pinsOfLoop(loop.rows, loop.base ? geometry.poseFrom(loop.base) : geometry.identity);
  const middle = { name: 'P', at: mean([found.pins[1].at, found.pins[2].at]), links: ['L2'] };
  return { pins: [...found.pins, ...(pins.length > 0 ? pins : [middle])], notes: found.notes };
}

/** Throws unless the motor, and the motor alone, can move the linkage from home. */
function checkFreedom({ linkage, pinOf }: Drawn, pins: readonly MechanismPin[]): void {
  const { mobility, lockedJoints, looseJoints, lockedLinks, looseLinks } = freedomOf(linkage);
  const itemsOf = (joints: readonly number[]): number[] =>
    [...new Set(joints.map((joint) => pinOf[joint]))].sort((a, b) => a - b);
  const namesOf = (joints: readonly number[]): string => listed(itemsOf(joints).map((pin) => pins[pin].name));
  const [locked, loose] = [lockedLinks, looseLinks].map((links) => links.map((link) => linkage.links[link].name));
  const refuse = (reason: string, remedy: string, joints: readonly number[]): never => {
    throw new Failure('input', reason, remedy, { items: itemsOf(joints), locked, loose });
  };
  const motor = namesOf([linkage.driver]);
  if (mobility === 0)
    refuse(
      `The linkage is locked: ${namesOf(lockedJoints)} cannot move.`,
      'Take away a link, or add a joint.',
      lockedJoints,
    );
  if (lockedJoints.includes(linkage.driver)) {
    const reason = `The motor at ${motor} cannot turn: in this position the linkage is locked at ${namesOf(lockedJoints)}.`;
    refuse(reason, 'Take away a link there, draw it away from its dead point, or drive another joint.', lockedJoints);
  }
  if (mobility > 1) {
    const reason = `The linkage is loose, with ${mobility} degrees of freedom: while the motor at ${motor} is held, ${namesOf(looseJoints)} can still move.`;
    refuse(
      reason,
      'Add a link or a ground pivot. If its links lie in one line, draw it in another position.',
      looseJoints,
    );
  }
}

function wholePath(linkage: Linkage): Point[] {
  const path = tracerPath(linkage, PATH_FRAMES);
  return linkage.stroke ? path : [...path, path[0]];
}

/** The linkage that the user entered, moved as it is. There is no search, and so no recipe. */
export function mechanismCandidate({ geometry: name, choices }: Request, draft: MechanismDraft): Candidate {
  const geometry = GEOMETRIES[name];
  const { pins, notes } = pinsOf(geometry, draft);
  const drawn = drawnLinkage(geometry, pins, draft.motor);
  checkFreedom(drawn, pins);
  const { linkage, ends } = moved(drawn.linkage);
  const pinsAt = (joints: readonly number[]): number[] => [...new Set(joints.map((joint) => drawn.pinOf[joint]))];
  const namesAt = (joints: readonly number[]): string => listed(pinsAt(joints).map((pin) => pins[pin].name));
  if (ends.length > 0 && ends[1].angle - ends[0].angle < LEAST_STROKE) {
    const reason = `The linkage is locked at ${namesAt(ends[0].joints)}: it can shake there, but not move.`;
    throw new Failure('input', reason, 'Check its lengths, or take away a link.', { items: pinsAt(ends[0].joints) });
  }
  const stops = ends.map(({ angle, joints, inLine }, n) => {
    const way = `${Math.abs(toDegrees(angle)).toFixed(1)}° ${n === 0 ? 'back' : 'on'} from home`;
    return `${way}, where ${namesAt(joints)} ${inLine ? 'lie in one line' : 'can follow no further'}`;
  });
  const rocking =
    stops.length > 0 ? [`The motor cannot turn fully. It meets a dead point ${stops.join(', and another ')}.`] : [];
  const [, ...added] = (choices.tracers ?? []).map((point) =>
    geometry.movePoint(linkage.home, geometry.pointFrom(point)),
  );
  const checked = verified(
    { ...linkage, tracers: [...linkage.tracers.slice(0, 1), ...added, ...linkage.tracers.slice(1)] },
    [],
  );
  const intrusion = intrusionOf(checked, choices.keepOut);
  if (intrusion)
    notes.push(`The link ${checked.links[intrusion.link].name} enters keep-out zone ${intrusion.zone + 1}.`);
  return {
    linkage: checked,
    figures: {
      ...measuredFigures(checked),
      ...(draft.target && { error: targetError(geometry, draft.target, wholePath(checked)) }),
    },
    parameters: [],
    notes: [...notes, ...drawn.notes, ...rocking],
  };
}
