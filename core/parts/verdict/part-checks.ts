import { Failure } from '../../failure.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { intrusionOf } from '../../linkage/keep-out.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import type { Box } from '../../linkage/wishes.ts';
import { normalize, scale, type Vector } from '../../numbers/vector.ts';
import { contactPlace } from '../collisions.ts';
import { collisionNames, collisionTimes, crowdingFindings } from '../findings.ts';
import { planHubs } from '../hubs/hubs.ts';
import { machineOf } from '../machine/index.ts';
import type { Build, Collision, Finding, Outlets } from '../model.ts';
import { mechanismOf } from '../motion/mechanism.ts';
import type { PartSettings } from '../settings.ts';
import { isStacked } from '../stack/stack.ts';
import { byAnotherLinkage, bySetting, type Remedy } from './remedies.ts';
import type { Fault } from './verdict.ts';
import { zoneCollisions } from './zones.ts';

// The checks that look at the parts.

type Built = Build & Outlets & { findings?: readonly Finding[] };

function builtOf(linkage: Linkage, settings: PartSettings): Built | Failure {
  try {
    return isStacked(linkage) ? machineOf(linkage, settings) : planHubs(linkage, settings);
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

/** A place on a build, in millimetres, as a point of the design. */
function inDesign({ geometry }: Linkage, place: Vector, millimetres: number): Vector {
  const { hasParallelAxes, pointFrom } = GEOMETRIES[geometry];
  return hasParallelAxes ? pointFrom(scale(place.slice(0, 2), 1 / millimetres)) : normalize(place);
}

const lasting = ({ during }: Collision): number => during.reduce((sum, [from, to]) => sum + to - from, 0);

/** The collision that lasts longest stands for all. */
function collisionFault(
  linkage: Linkage,
  build: Build,
  collisions: readonly Collision[],
  verb: string,
  remedy: Remedy,
) {
  if (!collisions.length) return undefined;
  const longest = collisions.reduce((a, b) => (lasting(b) > lasting(a) ? b : a));
  const mechanism = mechanismOf(linkage, build.scale);
  const angle = (longest.during[0][0] + longest.during[0][1]) / 2;
  const others = collisions.length - 1;
  const more = others ? ` So ${others > 1 ? `do ${others} more pairs` : 'does one more pair'}.` : '';
  const times = collisionTimes(longest, mechanism.period);
  return {
    cause: `${collisionNames(longest)} ${verb} ${times === 'always' ? times : `with the driver from ${times}`}.${more}`,
    ...remedy,
    angle,
    place: inDesign(linkage, contactPlace(mechanism, longest.bodies, angle), build.scale),
    links: longest.bodies.map(({ link }) => link),
  } satisfies Fault;
}

function roomRemedy(linkage: Linkage, { settings }: Build): Remedy {
  if (settings.singlePlates && isStacked(linkage)) {
    const remedy = 'Allow links of two plates, which may let it pass.';
    return bySetting(remedy, 'Allow two plates', settings, { singlePlates: false });
  }
  return byAnotherLinkage('Move the joints apart, or build it larger: thinner links pass each other more easily.');
}

function crowdingFault(linkage: Linkage, build: Built): Fault | undefined {
  const grave = [...crowdingFindings(build, linkage), ...(build.findings ?? [])].find(({ grave }) => grave);
  if (!grave) return undefined;
  const [crowded] = build.crowded;
  const [cause, ...rest] = grave.text.split(/(?<=\.) (?=[A-Z])/);
  const another = byAnotherLinkage('Move the joints apart.');
  return {
    cause,
    ...(grave.fix
      ? { remedy: rest.join(' '), fix: grave.fix }
      : { ...another, ...(rest.length > 0 && { remedy: rest.join(' '), byHand: rest.join(' ') }) }),
    ...(crowded && { links: [crowded.link], place: inDesign(linkage, crowded.place, build.scale) }),
  };
}

function zoneFault(linkage: Linkage, settings: PartSettings, zones: readonly Box[]): Fault | undefined {
  if (!zones.length) return undefined;
  const remedy = byAnotherLinkage('Move the joints away from the zone, or make it smaller.');
  if (isStacked(linkage)) {
    const machine = machineOf(linkage, settings);
    return collisionFault(linkage, machine, zoneCollisions(linkage, machine, zones), 'overlap', remedy);
  }
  const { link, zone } = intrusionOf(linkage, zones) ?? {};
  if (link === undefined || zone === undefined) return undefined;
  return { cause: `${linkage.links[link].name} enters keep-out zone ${zone + 1}.`, ...remedy, links: [link] };
}

export function partFaults(
  linkage: Linkage,
  settings: PartSettings,
  zones: readonly Box[],
): Partial<Record<'touch' | 'motor' | 'pen', Fault>> {
  const build = builtOf(linkage, settings);
  if (build instanceof Failure) {
    const { reason, remedy, fix } = build;
    const way = fix ? { remedy, fix } : { ...byAnotherLinkage(remedy), remedy };
    return { touch: { cause: reason, ...way }, pen: { cause: 'This cannot be told until there are parts.', ...way } };
  }
  const { collisions, atMotor, atPen } = build;
  const room = roomRemedy(linkage, build);
  const uncover = bySetting('Keep the pen uncovered.', 'Uncover the pen', settings, { clearPen: true });
  const others = collisions.filter((collision) => !atPen.includes(collision) && !atMotor.includes(collision));
  return {
    touch:
      crowdingFault(linkage, build) ??
      collisionFault(linkage, build, others, 'touch', room) ??
      zoneFault(linkage, settings, zones),
    motor: collisionFault(linkage, build, atMotor, 'cross', room),
    pen: collisionFault(linkage, build, atPen, 'cross', settings.clearPen ? room : uncover),
  };
}
