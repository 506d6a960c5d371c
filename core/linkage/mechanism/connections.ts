import type { MechanismPin } from '../../draft/draft.ts';
import { Failure } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { checkLimit } from '../../limits.ts';
import { normalize, toRadians } from '../../numbers/vector.ts';
import { listed } from '../../wording.ts';
import type { PlacedJoint } from '../linkage.ts';

export const GROUND = 'ground';

/** One axis that two links or more share. `pin` is the draft's pin that it comes from. */
export interface Connection extends Omit<PlacedJoint, 'links'> {
  links: readonly string[];
  pin: number;
}

const refusal = (reason: string, remedy: string, items: number[]): Failure =>
  new Failure('input', reason, remedy, { items });

/** A slider has the axis about which its point moves straight on: at infinity, or in a curved plane the line's pole. */
function slideOf(
  geometry: Geometry,
  { at, angle = 0, direction = [] }: MechanismPin,
): Pick<Connection, 'type' | 'axis'> {
  if (!geometry.isSurface) return { type: 'prismatic', axis: [0, 0, 0, ...normalize(direction)] };
  const axis = geometry.moveAxis(geometry.poseAt(geometry.pointFrom(at), toRadians(angle)), [0, 1, 0]);
  return geometry.hasParallelAxes ? { type: 'prismatic', axis } : { type: 'revolute', axis };
}

function connectionsAt(geometry: Geometry, given: MechanismPin, pin: number): Connection[] {
  const { name, at, links, type, direction = [] } = given;
  const remedy = geometry.remedyFor(at);
  if (remedy) throw refusal(`${name} does not lie ${geometry.place}.`, remedy, [pin]);
  checkLimit('coordinate', Math.hypot(...at), 'Move it nearer.', { items: [pin] });
  if (links.length === 0) throw refusal(`${name} is on no link.`, 'Join it to another joint, or delete it.', [pin]);
  if (new Set(links).size < links.length) throw refusal(`${name} names a link twice.`, 'Name each link once.', [pin]);
  if (links.length === 1 && !type) return [];
  if (links.length === 1 || (type === 'slider' && links.length > 2)) {
    throw refusal(
      `The ${type} ${name} joins ${links.length === 1 ? 'one link' : `${links.length} links`}.`,
      'Name the link with the guide, then the one that slides.',
      [pin],
    );
  }
  if (!geometry.isSurface && (type === 'slot' || !direction.some(Boolean))) {
    const reason =
      type === 'slot' ? `${name} is a slot, and in space that has no one meaning.` : `${name} has no direction.`;
    throw refusal(reason, 'In space give each joint its axis’s direction, and make a slot of a slider and a pin.', [
      pin,
    ]);
  }
  const centre = geometry.pointFrom(at);
  const turning = {
    name,
    type: 'revolute',
    axis: geometry.axisThrough(centre, normalize(direction)),
    centre,
    pin,
  } as const;
  if (!type) return [{ ...turning, links }];
  const sliding = { ...slideOf(geometry, given), centre, pin };
  if (type === 'slider') return [{ ...sliding, name, links }];
  // A pin in a slot is a block that slides, and turns on the pin.
  const block = `${name} block`;
  return [
    { ...sliding, name: `${name} slot`, links: [links[0], block] },
    { ...turning, links: [block, ...links.slice(1)] },
  ];
}

/** The draft's joints, after a check of all that can be told from their names alone. */
export function connectionsOf(geometry: Geometry, pins: readonly MechanismPin[]): Connection[] {
  checkLimit('mechanismPins', pins.length, 'Leave out some joints.');
  const on = (link: string): number[] => [...pins.keys()].filter((pin) => pins[pin].links.includes(link));
  const namesOf = (items: readonly number[]): string => listed(items.map((pin) => pins[pin].name));
  for (const [pin, { name }] of pins.entries()) {
    const first = pins.findIndex((other) => other.name === name);
    if (first < pin) throw refusal(`Two joints are called ${name}.`, 'Give each its own name.', [first, pin]);
  }
  const connections = pins.flatMap((pin, n) => connectionsAt(geometry, pin, n));
  checkLimit(
    'mechanismJoints',
    connections.reduce((count, { links }) => count + links.length - 1, 0),
    'Leave out some links.',
  );
  if (!connections.some(({ links }) => links.includes(GROUND))) {
    const reason =
      pins.length > 0
        ? `None of the joints ${namesOf([...pins.keys()])} joins a link to the ground.`
        : 'There are no joints.';
    throw refusal(reason, `Put a joint on the link “${GROUND}”.`, [...pins.keys()]);
  }
  const links = [...new Set(pins.flatMap((pin) => pin.links))];
  for (const [n, link] of links.entries()) {
    const own = on(link);
    if (own.length === 1 && link !== GROUND) {
      throw refusal(
        `The link “${link}” is named only at ${namesOf(own)}.`,
        'Give it a second joint, or check its spelling.',
        own,
      );
    }
    for (const other of links.slice(0, n)) {
      const shared = own.filter((pin) => pins[pin].links.includes(other));
      if (shared.length < 2) continue;
      const reason = `The links “${other}” and “${link}” meet at ${namesOf(shared)}, so they are locked together.`;
      throw refusal(reason, 'Make them one link, or part them at all but one joint.', shared);
    }
  }
  return connections;
}
