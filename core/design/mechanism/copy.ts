import type { MechanismDraft, MechanismPin } from '../../draft/draft.ts';
import { Failure } from '../../failure.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { clearAngle } from '../../linkage/change-points.ts';
import { frameAt } from '../../linkage/frames.ts';
import { kinematicsOf } from '../../linkage/kinematics.ts';
import { type Linkage, outputLink } from '../../linkage/linkage.ts';
import { GROUND } from '../../linkage/mechanism/connections.ts';
import { toDegrees } from '../../numbers/vector.ts';

/** Joints of one link that are nearer than this, against the linkage's size, are one pin. */
const ONE_PIN = 1e-9;

/**
 * A linkage in one of the three planes as a draft to edit, standing at `angle`, or elsewhere if it lies flat there.
 * Gears have no place in such a draft.
 */
export function draftOfLinkage(linkage: Linkage, angle?: number): MechanismDraft {
  const geometry = GEOMETRIES[linkage.geometry];
  const { joints, parameterAt } = kinematicsOf(linkage);
  const ideal = linkage.joints.find(({ type }, n) => type === 'revolute' && !joints[n].turns);
  const obstacle = [
    !geometry.isSurface && 'Only a linkage in one of the three planes can be edited by its joints.',
    linkage.meshes?.length && 'Gears follow from their factors, so a geared chain cannot be edited by its joints.',
    ideal && `The centre of ${ideal.name} is not inside the disc, so it cannot be placed by hand.`,
  ].find((reason) => typeof reason === 'string');
  if (obstacle) throw new Failure('input', obstacle, 'Change its draft instead, or choose another candidate.');

  const { centres, axes, tracers } = frameAt(linkage, parameterAt(clearAngle(linkage, angle)));
  const size = Math.max(...centres.map((centre) => geometry.distance(centre, tracers[0])));
  const nameOf = (link: number): string => (link === 0 ? GROUND : linkage.links[link].name);
  let groups: number[][] = [];
  for (const [joint, { type, links }] of linkage.joints.entries()) {
    const sharesPin = (other: number): boolean =>
      [type, linkage.joints[other].type].every((each) => each === 'revolute') &&
      linkage.joints[other].links.some((link) => links.includes(link)) &&
      geometry.span(centres[joint], centres[other]) <= ONE_PIN * size;
    const same = groups.filter((group) => group.some(sharesPin));
    groups = [...groups.filter((group) => !same.includes(group)), [...same.flat(), joint]];
  }
  const pins = groups
    .sort((a, b) => a[0] - b[0])
    .map((group): MechanismPin => {
      const [first] = group;
      const driven = group.includes(linkage.driver) ? linkage.joints[linkage.driver].links : [];
      const links = [...new Set([...driven, ...group.flatMap((joint) => linkage.joints[joint].links)])].map(nameOf);
      const pin = { name: linkage.joints[first].name, at: geometry.coordinatesOf(centres[first]), links };
      if (linkage.joints[first].type === 'revolute') return pin;
      return { ...pin, type: 'slider', angle: toDegrees(Math.atan2(-axes[first][0], axes[first][1])) };
    });
  const unused = (name: string): string => (pins.some((pin) => pin.name === name) ? unused(`${name}′`) : name);
  const traced = tracers.map((point, n) => ({
    name: unused(n === 0 ? 'P' : `P${n + 1}`),
    at: geometry.coordinatesOf(point),
    links: [nameOf(outputLink(linkage))],
  }));
  const motor = pins[groups.findIndex((group) => group.includes(linkage.driver))].name;
  return { kind: 'mechanism', pins: [...pins, ...traced], motor };
}
