import type { MechanismPin } from '../../draft/draft.ts';
import { Failure } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { listed } from '../../wording.ts';
import { chainTo, type Link, type MechanismLinkage, type PlacedJoint, routesTo } from '../linkage.ts';
import { type Connection, connectionsOf, GROUND } from './connections.ts';

/** A linkage as it was drawn, before it has moved. */
export interface Drawn {
  linkage: MechanismLinkage;
  /** For each joint, the draft's pin that it comes from. */
  pinOf: readonly number[];
  tracerPin: number;
  notes: string[];
}

function motorOf(connections: readonly Connection[], pins: readonly MechanismPin[], motor?: string): Connection {
  const turning = connections.filter(({ name, pin }) => pins[pin].type !== 'slider' && name === pins[pin].name);
  const found = turning.find(({ name, links }) => (motor === undefined ? links.includes(GROUND) : name === motor));
  if (found) return found;
  const reason =
    motor === undefined ? 'No joint on the ground turns.' : `${motor} is no joint that a motor could turn.`;
  const remedy =
    turning.length > 0
      ? `Drive ${listed(
          turning.map(({ name }) => name),
          'or',
        )}.`
      : 'Add a joint that turns.';
  throw new Failure('input', reason, remedy, { items: [...pins.keys()].filter((pin) => pins[pin].name === motor) });
}

/** From the ground outwards: the crank, then dyads as long as there are any, and else any link that hangs on those before. */
function orderOfLinks(connections: readonly Connection[], motor: Connection): string[] {
  const placed = motor.links.includes(GROUND)
    ? [GROUND, ...motor.links.filter((link) => link !== GROUND).slice(0, 1)]
    : [GROUND];
  for (;;) {
    const isHeld = ({ links }: Connection): boolean => links.some((link) => placed.includes(link));
    const hanging = connections.filter(isHeld).flatMap(({ links }) => links.filter((link) => !placed.includes(link)));
    if (hanging.length === 0) return placed;
    const pairs = connections
      .filter((one) => !isHeld(one))
      .map(({ links }) => links.filter((link) => hanging.includes(link)));
    placed.push(...(pairs.find((pair) => pair.length > 1)?.slice(0, 2) ?? [hanging[0]]));
  }
}

/** Each joint that reaches no new link closes the shortest loop through those before it. */
function cellsOf(joints: readonly PlacedJoint[]): number[][] {
  return joints.flatMap(({ links: [from, to] }, n) => {
    const back = routesTo(joints, from, [...joints.keys()].slice(0, n))[to];
    return back ? [[...back.map(({ joint }) => joint), n]] : [];
  });
}

/** The traced points, which must lie on one link. With none, a pin of the last link stands in. */
function tracersOf(
  pins: readonly MechanismPin[],
  order: readonly string[],
  notes: string[],
): { link: string; traced: MechanismPin[] } {
  const points = pins.filter(({ links }) => links.length === 1 && links[0] !== GROUND);
  const link =
    points[0]?.links[0] ??
    order.findLast((name) => pins.some(({ links }) => links.includes(name) && !links.includes(GROUND)));
  if (points.length === 0) {
    const stand = pins.findLast(({ links }) => link !== undefined && links.includes(link) && !links.includes(GROUND));
    if (!stand || !link)
      throw new Failure(
        'input',
        'Every joint is on the ground, so nothing can move.',
        'Add a joint or a traced point off the ground.',
      );
    notes.push(`No point is marked to be traced, so ${stand.name} is.`);
    return { link, traced: [stand] };
  }
  const others = points.filter(({ links }) => links[0] !== link).map(({ name }) => name);
  if (others.length > 0)
    notes.push(`Only points of the output link “${link}” are traced, and not ${listed(others, 'or')}.`);
  return { link: link as string, traced: points.filter(({ links }) => links[0] === link) };
}

/** A pin through k links becomes k − 1 joints, each from the earliest of those links to another. */
export function drawnLinkage(geometry: Geometry, pins: readonly MechanismPin[], motor?: string): Drawn {
  const connections = connectionsOf(geometry, pins);
  const driven = motorOf(connections, pins, motor);
  const order = orderOfLinks(connections, driven);
  const adrift = [...pins.keys()].filter((pin) => !pins[pin].links.every((link) => order.includes(link)));
  if (adrift.length > 0) {
    const reason = `Nothing joins ${listed(adrift.map((pin) => pins[pin].name))} to the ground.`;
    throw new Failure('input', reason, 'Add a link that does, or delete them.', { items: adrift });
  }
  const placed = connections
    .flatMap((connection) => {
      const { name, type, axis, centre, links } = connection;
      const [hub, ...others] = links.map((link) => order.indexOf(link)).sort((a, b) => a - b);
      return others.map((link, n) => {
        const joint: PlacedJoint = {
          name: n === 0 ? name : `${name}.${n + 1}`,
          type,
          links: [hub, link],
          axis,
          centre,
        };
        return { joint, connection };
      });
    })
    .sort(({ joint: a }, { joint: b }) => a.links[1] - b.links[1] || a.links[0] - b.links[0]);
  const joints = placed.map(({ joint }) => joint);
  const notes: string[] = [];
  const { link: output, traced } = tracersOf(pins, order, notes);
  const tracers = traced.map(({ at }) => geometry.pointFrom(at));
  const linkage: MechanismLinkage = {
    geometry: geometry.name,
    kind: 'mechanism',
    links: order.map(
      (name): Link => ({ name, role: name === GROUND ? 'ground' : name === output ? 'output' : 'moving' }),
    ),
    joints,
    turns: 1,
    chain: chainTo(joints, order.indexOf(output)),
    cells: cellsOf(joints),
    home: geometry.poseAt(tracers[0], 0),
    tracers,
    driver: placed.findIndex(({ connection }) => connection === driven),
    mobility: 1,
  };
  return { linkage, pinOf: placed.map(({ connection }) => connection.pin), tracerPin: pins.indexOf(traced[0]), notes };
}
