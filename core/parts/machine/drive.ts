import { add, distance, TURN, type Vector } from '../../numbers/vector.ts';
import type { Hole } from '../model.ts';
import type { Drive, PartSettings } from '../settings.ts';
import { convexHull, heading, stepped, turned } from '../shapes/polygon.ts';
import { diameterOf, pitchOf } from './fasteners.ts';
import { bolt, roomOf, standoff, stockBolt, threadOf } from './hardware.ts';
import type { Hardware, Part, PinPlan } from './machine.ts';
import { platePart } from './parts.ts';

/** In millimetres: the hand crank's throw and its grip's length, and the room left over a bolt's head. */
const [THROW, GRIP, HEADROOM] = [40, 25, 1];
/** A rigid coupler for two shafts, and how far the machine's shaft goes into it. */
const COUPLER = { diameter: 16, length: 25, entry: 8 };
const MOTOR_SHAFT = 5;
/** The posts of a motor's mount stand this far from the shaft, or further where the base has holes there. */
const POST_RADII = [31, 38, 45, 60];
const MOUNT_TURNS = 12;

interface Motor {
  name: string;
  /** The hole for the collar round its shaft, and those for its screws. */
  collar: number;
  screws: { diameter: number; at: readonly Vector[] };
  /** From its face to the near end of the coupler. */
  reach: number;
  body: { diameter: number; sides?: number; length: number };
  /** The direction of a post that misses its body. */
  firstPost: number;
  fixings: readonly Pick<Hardware, 'kind' | 'name'>[];
}

const times = <T>(count: number, item: T): T[] => Array<T>(count).fill(item);

const MOTORS: Record<Exclude<Drive, 'hand'>, Motor> = {
  nema17: {
    name: 'NEMA 17 stepper motor',
    collar: 22.5,
    screws: { diameter: 3.2, at: [0, 1, 2, 3].map((n) => turned([15.5, 15.5], (n * TURN) / 4)) },
    reach: 12,
    body: { diameter: 42.3 * Math.SQRT2, sides: 4, length: 40 },
    firstPost: 0,
    fixings: times(4, { kind: 'bolt', name: 'M3 × 6 bolt' }),
  },
  '28byj48': {
    name: '28BYJ-48 stepper motor',
    collar: 9.5,
    screws: { diameter: 3.2, at: [-17.5, 17.5].map((x) => [x, -8, 0]) },
    reach: 4,
    body: { diameter: 28, length: 19 },
    firstPost: TURN / 8,
    fixings: [
      ...times(2, { kind: 'bolt', name: 'M3 × 8 bolt' } as const),
      ...times(2, { kind: 'nut', name: 'M3 nut' } as const),
    ],
  },
};

/** What turns the motor's shaft: one part above the base. */
export interface DriveUnit {
  part: Part;
  /** Its own pins. Those without hardware are bolts through the base too. */
  posts: { name: string; centre: Vector; hardware?: Hardware[] }[];
  /** Nothing of it lies further from the shaft. */
  radius: number;
  /** Of a motor: the depth at which the machine's shaft ends, and what goes on from there. */
  coupling?: { depth: number; hardware: Hardware[] };
}

function handCrank({ link, centre }: PinPlan, settings: PartSettings): DriveUnit {
  const [thread, pitch] = [threadOf(settings.pin), pitchOf(settings)];
  // The head of the grip's bolt passes over those on the base.
  const layer = -Math.ceil((2 * thread.head.height + HEADROOM + settings.thickness) / pitch);
  const end = stepped(centre, heading(0), Math.max(THROW, 2 * settings.width));
  const radius = 0.7 * settings.width;
  const top = layer * pitch;
  const screw = bolt(thread, stockBolt(settings.thickness + 1.5 * settings.pin), top + settings.thickness, -1);
  return {
    part: { ...platePart('crank', link, layer, { corners: [centre, end], form: 'path' }, radius), kind: 'drive' },
    posts: [{ name: 'grip', centre: end, hardware: [standoff(thread, top - GRIP, top), screw] }],
    radius: distance(centre, end) + radius,
  };
}

function motorMount(motor: Motor, shaft: PinPlan, taken: readonly Vector[], settings: PartSettings): DriveUnit {
  const pitch = pitchOf(settings);
  const couplerEnd = -(threadOf(settings.pin).head.height + HEADROOM);
  const reach = Math.max(motor.reach, settings.thickness + HEADROOM);
  const layer = -Math.ceil((reach + COUPLER.length - couplerEnd) / pitch);
  const face = layer * pitch;
  const ways = POST_RADII.flatMap((radius) =>
    Array.from({ length: MOUNT_TURNS }, (_, n) => {
      const turn = (n * TURN) / 4 / MOUNT_TURNS;
      const posts = [0, 1, 2, 3].map((k) =>
        stepped(shaft.centre, heading(turn + motor.firstPost + (k * TURN) / 4), radius),
      );
      return { turn, radius, posts };
    }),
  );
  const isClear = (post: Vector): boolean => taken.every((hole) => distance(hole, post) > 3 * roomOf(settings).pin);
  const { turn, radius, posts } = ways.find((way) => way.posts.every(isClear)) ?? ways[0];
  const screws = motor.screws.at.map((at) => add(shaft.centre, turned(at, turn)));
  const holes: Hole[] = [
    { name: '', centre: shaft.centre, diameter: motor.collar, fit: 'mount' },
    ...screws.map((centre): Hole => ({ name: '', centre, diameter: motor.screws.diameter, fit: 'mount' })),
  ];
  const skeleton = { corners: convexHull([...posts, ...screws]), form: 'solid' } as const;
  const { length, ...section } = motor.body;
  const bores = `${MOTOR_SHAFT} to ${Number(diameterOf(shaft, settings).toFixed(2))}`;
  const hardware: Hardware[] = [
    { kind: 'motor', name: motor.name, prisms: [{ ...section, from: face - length, to: face }] },
    ...motor.fixings.map((fixing) => ({ ...fixing, prisms: [] })),
    {
      kind: 'coupler',
      name: `rigid shaft coupler ${bores}, ${COUPLER.length} long`,
      prisms: [{ diameter: COUPLER.diameter, from: face + reach, to: face + reach + COUPLER.length }],
    },
  ];
  return {
    part: { ...platePart('mount', 0, layer, skeleton, 0.6 * settings.width), kind: 'drive', holes },
    posts: posts.map((centre, n) => ({ name: `M${n + 1}`, centre })),
    radius: radius + settings.width,
    coupling: { depth: face + reach + COUPLER.length - COUPLER.entry, hardware },
  };
}

/** `taken` are the centres of the base's holes. */
export function driveOf(shaft: PinPlan, taken: readonly Vector[], settings: PartSettings): DriveUnit {
  const { drive = 'hand' } = settings;
  return drive === 'hand' ? handCrank(shaft, settings) : motorMount(MOTORS[drive], shaft, taken, settings);
}
