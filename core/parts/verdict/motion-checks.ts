import { type Play, tracerPlay } from '../../analysis/play.ts';
import { changePoints } from '../../linkage/change-points.ts';
import { frameAt, homeCentres, tracerPath } from '../../linkage/frames.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { parameterAt } from '../../linkage/timing.ts';
import { bounds, length, scale, subtract } from '../../numbers/vector.ts';
import { listed } from '../../wording.ts';
import { angleText, millimetres } from '../findings.ts';
import { withGearDefaults } from '../gears/settings.ts';
import { hubSizing } from '../hubs/hubs.ts';
import { slideSpanOf } from '../machine/hardware.ts';
import { PART_RANGES, type PartSettings } from '../settings.ts';
import { longestSpan } from '../sites.ts';
import { isStacked } from '../stack/stack.ts';
import { byAnotherLinkage, bySetting } from './remedies.ts';
import type { Fault, Verdict } from './verdict.ts';

// The checks that need no parts.

/** The play that passes unless the user says otherwise: a share of the drawing's diagonal, but at least so many millimetres. */
export const ALLOWED_PLAY = { share: 0.025, least: 2 };
/** A machine is offered at a larger size if no more than this many times its own cures its play. */
const MOST_GROWTH = 2;
const PATH_POINTS = 180;

export type Measures = Pick<Verdict, 'play' | 'allowedPlay' | 'scale' | 'drawing'> & { size: number };

export function sizingOf(linkage: Linkage, settings: PartSettings): { scale: number; size: number } {
  if (!isStacked(linkage)) return hubSizing(linkage, settings);
  const span = longestSpan(linkage, homeCentres(linkage), linkage.tracers[0]);
  const { size = span } = settings;
  return { scale: size / span, size };
}

/** A pin can sit half its clearance off centre, and a tooth half its backlash. */
export function playWith(linkage: Linkage, settings: PartSettings): Play | undefined {
  const gaps = { pin: settings.clearance / 2, mesh: withGearDefaults(settings).backlash / 2 };
  return tracerPlay(linkage, gaps, slideSpanOf(settings) / sizingOf(linkage, settings).scale);
}

export function measuresOf(linkage: Linkage, settings: PartSettings): Measures {
  const sizing = sizingOf(linkage, settings);
  const { min, max } = bounds(tracerPath(linkage, PATH_POINTS));
  const drawing = scale(subtract(max, min), sizing.scale).slice(0, isStacked(linkage) ? 2 : 3);
  const allowedPlay = settings.play ?? Math.max(ALLOWED_PLAY.least, ALLOWED_PLAY.share * length(drawing));
  return { scale: sizing.scale, size: sizing.size, drawing, allowedPlay, play: playWith(linkage, settings) };
}

export function changePointFault(linkage: Linkage): Fault | undefined {
  const { joints, cells, mobility } = linkage;
  if (mobility > 1) {
    const cause = `It has ${mobility} degrees of freedom, so one motor does not decide how it moves.`;
    return { cause, ...byAnotherLinkage('Add links until one motor moves it.') };
  }
  const points = changePoints(linkage);
  if (!points.length) return undefined;
  const [{ angle, s, cell }] = points;
  const more = points.length > 1 ? ` It is the first of ${points.length} such positions.` : '';
  const names = listed(cells[cell].map((joint) => joints[joint].name));
  return {
    cause: `At ${angleText(angle, linkage)} the loop of ${names} lies flat, and the motor does not decide how it opens again.${more}`,
    ...byAnotherLinkage('Change a length in that loop, so that it never lies flat.'),
    angle,
    place: frameAt(linkage, s).centres[cells[cell][1]],
    links: [...new Set(cells[cell].flatMap((joint) => joints[joint].links))],
  };
}

export function motorFault(linkage: Linkage): Fault | undefined {
  const { joints, driver } = linkage;
  const { name, links } = joints[driver];
  if (links.includes(0)) return undefined;
  const grounded = joints.findIndex((joint) => joint.type === 'revolute' && joint.links.includes(0));
  const cause = `The driver ${name} is not on the ground, so the motor would have to ride on a moving link.`;
  const at = { place: homeCentres(linkage)[driver], links };
  if (grounded < 0) return { cause, remedy: 'Give the ground a joint that turns.', ...at };
  const other = joints[grounded].name;
  return {
    cause,
    remedy: `Drive ${other} instead.`,
    byHand: `Drive ${other} instead.`,
    fix: { label: `Drive ${other}`, choices: { driver: grounded } },
    ...at,
  };
}

export function playFault(linkage: Linkage, settings: PartSettings, measures: Measures): Fault | undefined {
  const { play, allowedPlay, drawing, size } = measures;
  const another = byAnotherLinkage('Keep its links further from lying in line, or take a smaller clearance.');
  if (!play) return { cause: 'The play has no bound, since the motor does not always hold the pen.', ...another };
  const { worst, angle, joint } = play;
  if (worst <= allowedPlay) return undefined;
  const growth = worst / (ALLOWED_PLAY.share * length(drawing));
  const larger = Math.floor(growth * size + 1);
  const canGrow = settings.play === undefined && growth <= MOST_GROWTH && larger <= PART_RANGES.size.most;
  const scaling = `Play does not grow with size: a longest span of ${larger} mm makes the drawing large enough for it. A smaller clearance lessens it.`;
  return {
    cause: `At ${angleText(angle, linkage)} the pen can stray by ${millimetres(worst, 2)}, and ${millimetres(allowedPlay, 2)} is allowed. ${linkage.joints[joint].name} has the greatest share in it.`,
    ...(canGrow ? bySetting(scaling, `Scale to ${larger} mm`, settings, { size: larger }) : another),
    angle,
    place: frameAt(linkage, parameterAt(linkage, angle)).centres[joint],
    links: linkage.joints[joint].links,
  };
}
