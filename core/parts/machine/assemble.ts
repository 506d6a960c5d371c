import { add, bounds, subtract, type Vector } from '../../numbers/vector.ts';
import { collisionsOf, freedomOf } from '../collisions.ts';
import type { Body, Hole } from '../model.ts';
import type { Mechanism } from '../motion/mechanism.ts';
import type { PartSettings } from '../settings.ts';
import { basePart, LEG, legHardware, legPlaces, pathOf } from './base.ts';
import { type DriveUnit, driveOf } from './drive.ts';
import { diameterOf, fastenersOf, keyOf, pitchOf, radiusOf } from './fasteners.ts';
import { extentOf } from './hardware.ts';
import type { Hardware, Machine, MachinePin, Movement, Part, PinPlan } from './machine.ts';
import { crowdingOf, movingPairs, penPairs } from './pairs.ts';
import { bodyOf, columnOf, drilled, ringPart } from './parts.ts';
import { layersOf, spreadOut } from './spread.ts';

/** In millimetres: the paper's margin, the least room over it, and how far the pen's rings go on below the last part. */
const [PAPER_MARGIN, PAPER_ROOM, PEN_GUIDE] = [15, 12, 7];

function holeFor(pin: PinPlan, { link }: Pick<Part, 'link'>, settings: PartSettings): Hole {
  const { name, centre, key } = pin;
  const diameter = diameterOf(pin, settings);
  if (link !== pin.link) return { name, centre, diameter: diameter + settings.clearance, fit: 'running' };
  if (pin.role === 'pen')
    return { name, centre, diameter: diameter + (settings.platesOnly ? settings.clearance : 0), fit: 'pen' };
  return { name, centre, diameter, fit: 'press', ...(keyOf(pin, settings) && { key }) };
}

/** The drive's part and its posts join the others. */
function withDrive({ parts, pins }: Movement, { part, posts, coupling }: DriveUnit): Pick<Movement, 'parts' | 'pins'> {
  const index = parts.length;
  const own = posts.map(({ name, centre, hardware }): PinPlan => {
    return { name, centre, role: 'post', link: part.link, parts: hardware ? [index] : [index, 0] };
  });
  const turned = pins.map((pin) =>
    pin.role === 'motor' && !coupling ? { ...pin, parts: [index, ...pin.parts] } : pin,
  );
  return { parts: [...parts, part], pins: [...turned, ...own] };
}

/** Where the legs stand, and each of them with each part below the base. */
function legsOf(
  mechanism: Mechanism,
  { parts, pins }: Movement,
  drive?: DriveUnit,
): { legs: Vector[]; pairs: [Body, Body][] } {
  const load = (pins.find(({ role }) => role === 'motor') ?? pins[0]).centre;
  const bodies = parts.map(bodyOf);
  const legs = legPlaces(mechanism, [...bodies, columnOf('', 0, load, drive?.radius ?? 0)], load);
  const columns = legs.map((centre, n) => columnOf(`leg ${n + 1}`, 0, centre, LEG.washer.diameter / 2));
  return { legs, pairs: columns.flatMap((leg) => bodies.slice(1).map((body): [Body, Body] => [body, leg])) };
}

/** Adds all that every kind of machine has: holes, spacers, bolts, the base, the drive and the pen's holder. */
export function assembleMachine(mechanism: Mechanism, movement: Movement): Machine {
  const { settings, scale, size, meshes, findings } = movement;
  const { thickness, clearance, platesOnly } = settings;
  const pitch = pitchOf(settings);
  const onGround = movement.pins.filter((pin) => pin.parts.includes(0));
  const shaft = platesOnly ? undefined : onGround.find(({ role }) => role === 'motor');
  const groundHoles = [...onGround, ...movement.parts[0].holes]
    .map(({ centre }) => centre)
    .concat(movement.parts[0].slots?.flatMap(({ corners }) => corners) ?? []);
  const drive = shaft && driveOf(shaft, groundHoles, settings);
  const plan = drive ? withDrive(movement, drive) : movement;
  const { legs, pairs: legPairs } = platesOnly ? { legs: [], pairs: [] } : legsOf(mechanism, movement, drive);
  const posts = drive?.coupling ? drive.posts.map(({ centre }) => centre) : [];
  const grown = platesOnly
    ? plan.parts
    : plan.parts.with(0, basePart(plan.parts[0], [...groundHoles, ...posts, ...legs], settings));
  const spread = platesOnly ? undefined : spreadOut(mechanism, grown, plan.pins, settings);

  const legHoles = legs.map((centre): Hole => ({ name: 'leg', centre, diameter: LEG.bore, fit: 'mount' }));
  const parts = grown.map((part, n) => {
    const holes = plan.pins
      .filter((pin) => pin.parts.includes(n) && pin.slot !== n)
      .map((pin) => holeFor(pin, part, settings));
    return drilled({ ...part, layer: spread?.layerOf(part.layer) ?? part.layer }, n ? holes : [...holes, ...legHoles]);
  });

  const heads = spread?.encounters.map(({ bodies }) => bodies) ?? [];
  const touching = collisionsOf(mechanism, [...movingPairs(movement), ...legPairs, ...heads], clearance);
  const atPen = collisionsOf(mechanism, penPairs(movement), clearance);
  const freedom = freedomOf(mechanism, settings.clearPen ? [...touching, ...atPen] : touching);
  const isCovered = !settings.clearPen && atPen.length > 0;
  const lastLayer = Math.max(...parts.map(({ layer }) => layer));
  const holderEnd = platesOnly || isCovered ? undefined : lastLayer + Math.ceil(PEN_GUIDE / pitch);

  /** The pin in its layers, with a new ring in each that holds no part of its own. */
  function seated(pin: PinPlan): MachinePin {
    const { name, role, link, centre, key } = pin;
    const [back, last] = layersOf(pin, parts);
    const front = role === 'pen' ? (holderEnd ?? last) : last;
    const onPin = Array.from({ length: front - back + 1 }, (_, n) => {
      const own = pin.parts.find((part) => parts[part].layer === back + n);
      if (own !== undefined) return own;
      const kind = back + n > last ? 'holder' : 'spacer';
      const hole = holeFor(pin, { link: kind === 'holder' ? link : -1 }, settings);
      return parts.push(ringPart(kind, link, back + n, { ...hole, name: '' }, radiusOf(pin, settings))) - 1;
    });
    const coupling = role === 'motor' ? drive?.coupling : undefined;
    const given = drive?.posts.find((post) => post.centre === centre)?.hardware;
    const fasteners = role === 'pen' ? [] : (given ?? fastenersOf(pin, [back, front], settings, coupling?.depth));
    return {
      ...{ name, role, link, centre, diameter: diameterOf(pin, settings), ...(keyOf(pin, settings) && { key }) },
      layers: [
        coupling && drive ? drive.part.layer : back,
        role === 'pen' && !isCovered ? Math.max(front, lastLayer) : front,
      ],
      parts: onPin,
      hardware: [...(coupling?.hardware ?? []), ...fasteners],
    };
  }
  const pins = plan.pins.map(seated);

  const pen = pins.find(({ role }) => role === 'pen');
  const penTop = (pen?.layers[0] ?? 0) * pitch;
  const lowest = Math.max(
    (holderEnd ?? lastLayer) * pitch + thickness,
    extentOf(pins.flatMap((pin) => pin.hardware)).to,
  );
  const depth = penTop + Math.max(Math.ceil(lowest + PAPER_ROOM - penTop), settings.penLength ?? 0);
  const withPen = (pin: MachinePin): MachinePin => {
    const name = `pen or refill Ø${pin.diameter}, ${Number((depth - penTop).toFixed(1))} long`;
    const item: Hardware = { kind: 'pen', name, prisms: [{ diameter: pin.diameter, from: penTop, to: depth }] };
    return { ...pin, hardware: [item] };
  };
  const legPins = legs.map((centre, n): MachinePin => {
    const [layers, hardware] = [[0, holderEnd ?? lastLayer] as const, legHardware(depth, settings)];
    return {
      name: `leg ${n + 1}`,
      role: 'leg',
      link: 0,
      centre,
      diameter: LEG.thread.diameter,
      layers,
      parts: [0],
      hardware,
    };
  });
  const { link, centre } = pen ?? pins[0];
  const { min, max } = bounds(pathOf(mechanism, link, [centre]));
  const margin = [PAPER_MARGIN, PAPER_MARGIN, 0];
  return {
    ...{ settings, scale, size, meshes, findings, pitch, parts },
    ...crowdingOf(movement),
    ...freedom,
    // The motor's shaft goes through the base, behind which nothing else moves.
    atMotor: [],
    atPen,
    pins: [...pins.map((pin) => (pin === pen ? withPen(pin) : pin)), ...legPins],
    paper: { min: subtract(min, margin), max: add(max, margin), depth },
  };
}
