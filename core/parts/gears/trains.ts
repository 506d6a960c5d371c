import { jointLine } from '../../analysis/space.ts';
import { kinematicsOf } from '../../linkage/kinematics.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { distance, TURN, type Vector } from '../../numbers/vector.ts';

/** A gear before it has a shape: where it sits, and how it turns. */
export interface GearSeat {
  name: string;
  /** The joint about which it turns. */
  joint: number;
  /** The link to which it is fixed. */
  link: number;
  /** The joint's other link, which holds the axles of the whole train. */
  carrier: number;
  /** At home, as `[x, y, 0]` in the design's units. */
  axle: Vector;
  /** It is a link by itself, and only passes the motion on. */
  idler: boolean;
  /** It is fixed to the link before its carrier, and the carrier's shaft turns in it. */
  bolted: boolean;
  /** Times the joint's position, this gives the gear's counter-clockwise turn against its carrier. */
  sense: number;
  /** How often it turns against its carrier in one period; negative is clockwise. */
  turns: number;
}

/** A mesh of the linkage, by the indices of its gears. */
export interface GearPair {
  name: string;
  gears: readonly [number, number];
  /** Between the axles, in the design's units. */
  distance: number;
}

export interface GearTrains {
  seats: readonly GearSeat[];
  /** In the order of the linkage's meshes. */
  pairs: readonly GearPair[];
  /** The gears that reach each other through meshes, and so share one pitch. Each meshes with one listed before it. */
  trains: readonly (readonly number[])[];
}

function seatOf(linkage: Linkage, joint: number, carrier: number, name: string): GearSeat {
  const { joints, period } = kinematicsOf(linkage);
  const { links } = linkage.joints[joint];
  const { point, direction } = jointLine(linkage, joint);
  const link = links[1 - links.indexOf(carrier)];
  const sense = (links[0] === carrier ? 1 : -1) * Math.sign(direction[2]);
  const idler = linkage.links[link].role === 'moving' && !linkage.chain.includes(joint);
  const turns = (sense * joints[joint].position(period)) / TURN;
  return {
    name,
    joint,
    link,
    carrier,
    axle: [point[0], point[1], 0],
    idler,
    bolted: links[1] === carrier,
    sense,
    turns,
  };
}

function trainsAmong(count: number, pairs: readonly GearPair[]): number[][] {
  const trains: Set<number>[] = [];
  for (let first = 0; first < count; first++) {
    if (trains.some((train) => train.has(first))) continue;
    const train = new Set([first]);
    for (const gear of train) {
      for (const { gears } of pairs) if (gears.includes(gear)) train.add(gears[0]).add(gears[1]);
    }
    trains.push(train);
  }
  return trains.map((train) => [...train]);
}

/** A gear is named after the first mesh that it is in: `G1a` and `G1b` make `G1`. */
export function gearTrains(linkage: Linkage): GearTrains {
  const seats: GearSeat[] = [];
  const pairs = (linkage.meshes ?? []).map(({ name, joints }): GearPair => {
    const [first, second] = joints.map((joint) => linkage.joints[joint].links);
    const carrier = second.includes(first[0]) ? first[0] : first[1];
    const [a, b] = joints.map((joint, side) => {
      const known = seats.findIndex((seat) => seat.joint === joint && seat.carrier === carrier);
      return known >= 0 ? known : seats.push(seatOf(linkage, joint, carrier, `${name}${'ab'[side]}`)) - 1;
    });
    return { name, gears: [a, b], distance: distance(seats[a].axle, seats[b].axle) };
  });
  return { seats, pairs, trains: trainsAmong(seats.length, pairs) };
}

/** The gear that meshes with `gear` in this pair. */
export const mateIn = ({ gears }: GearPair, gear: number): number => gears[1 - gears.indexOf(gear)];
