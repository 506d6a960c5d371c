import { homeCentres } from '../../linkage/frames.ts';
import { jointsByLink, type Linkage } from '../../linkage/linkage.ts';
import { distance, TURN, type Vector } from '../../numbers/vector.ts';
import { RESOLUTION } from '../collisions.ts';
import { roomOf } from '../machine/hardware.ts';
import type { Movement, Part, PinPlan } from '../machine/machine.ts';
import { platePart } from '../machine/parts.ts';
import type { Hole } from '../model.ts';
import { hingesOf } from '../motion/mechanism.ts';
import type { PartSettings } from '../settings.ts';
import { convexHull, heading, stepped } from '../shapes/polygon.ts';
import { sizeUp } from '../sites.ts';
import { keyFault } from './faults.ts';
import { meshFindings } from './mesh-findings.ts';
import { boltedMounting, widestWay } from './mounting.ts';
import { toothedOutline } from './outline.ts';
import { gearPart } from './part.ts';
import { planGears } from './plan.ts';

// Geared arms always stack. The ground is layer 0, arm k layer 2k, and the gears that it carries layer 2k − 1. The first
// of those is bolted to the link before the arm. The last is keyed to the shaft of the next arm, which turns in the two
// layers between: this arm, and the first gear of the next.

/** In plate widths: from the last shaft to each of the two bolts that hold a pen plate. */
const PEN_POSTS = 1.5;

const bearing = (from: Vector, to: Vector): number => Math.atan2(to[1] - from[1], to[0] - from[0]);

/** Arms, gears and shafts. Throws if the gears cannot be cut. */
export function gearedMovement(linkage: Linkage, settings: PartSettings): Movement {
  const { chain, joints, links } = linkage;
  const flat = ([x, y]: Vector): Vector => [x, y, 0];
  const places = { centres: homeCentres(linkage).map(flat), pens: linkage.tracers.map(flat), usualScale: 1 };
  const { sizing } = sizeUp(linkage, hingesOf(linkage), places, settings, 0);
  const plan = planGears(linkage, settings);
  const fault = keyFault(plan);
  if (fault) throw fault;
  const [centres, pens] = [places.centres, places.pens].map((points) =>
    points.map((at) => at.map((value) => value * sizing.scale)),
  );
  const { seats, curves, pairs } = plan.rolling;
  const outlines = seats.map((_, gear) => toothedOutline(curves[gear], plan.toothings[gear], plan.settings));

  // Parts are listed as the ground, the arms, the gears, and perhaps a plate for the pen.
  const armLinks = [0, ...chain.map((joint) => joints[joint].links[1])];
  const [lastArm, firstGear] = [chain.length, chain.length + 1];
  const armOf = (link: number): number => armLinks.indexOf(link);
  const keyOf = (k: number): number => bearing(centres[chain[k - 1]], k < lastArm ? centres[chain[k]] : pens[0]);
  const gearsOn = (joint: number): number[] => [...seats.keys()].filter((gear) => seats[gear].joint === joint);
  const pins = joints.map(({ name, links: [before, after] }, joint): PinPlan => {
    const [k, gears] = [armOf(after), gearsOn(joint).map((gear) => firstGear + gear)];
    const centre = centres[joint];
    if (k < 0) return { name, role: 'joint', link: before, centre, parts: [armOf(before), ...gears] };
    const role = k === 1 && linkage.driver === joint ? 'motor' : 'joint';
    return { name, role, link: after, centre, key: keyOf(k), parts: [k - 1, k, ...gears] };
  });

  const carried = jointsByLink(linkage);
  const gears = seats.map(({ name, joint, link, carrier, bolted }, gear) => {
    const [k, axle] = [armOf(link), centres[joint]];
    const layer = 2 * armOf(carrier) - 1;
    if (!bolted) {
      const key = k < 0 ? undefined : keyOf(k);
      return gearPart(plan, gear, outlines[gear], layer, { key, spoke: widestWay(curves[gear], key ?? 0) });
    }
    const others = carried[link].filter((other) => other !== joint).map((other) => centres[other]);
    const mounting = boltedMounting(plan, gear, k > 0 ? keyOf(k) + TURN / 2 : 0, others);
    const centre = stepped(axle, heading(mounting.spoke), mounting.post);
    pins.push({ name, role: 'post', link, centre, parts: [k, firstGear + gear] });
    return gearPart(plan, gear, outlines[gear], layer, mounting);
  });

  // A pen too near the last shaft gets a plate of its own, in front of the shaft's end.
  const [output, shaft, room] = [armLinks[lastArm], centres[chain[lastArm - 1]], roomOf(settings)];
  const isNear = distance(pens[0], shaft) <= room.shaft + room.pen + settings.clearance + 2 * RESOLUTION;
  const penPart = isNear ? firstGear + gears.length : lastArm;
  for (const side of isNear ? [1, -1] : []) {
    const centre = stepped(shaft, heading(keyOf(lastArm) + (side * TURN) / 4), PEN_POSTS * settings.width);
    pins.push({ name: side > 0 ? 'P1' : 'P2', role: 'post', link: output, centre, parts: [lastArm, penPart] });
  }
  pins.push({ name: 'pen', role: 'pen', link: output, centre: pens[0], parts: [penPart] });
  const morePens = pens
    .slice(1)
    .map((centre, n): Hole => ({ name: `pen ${n + 2}`, centre, diameter: settings.pen ?? settings.pin, fit: 'pen' }));

  function plate(name: string, link: number, layer: number, index: number): Part {
    const holes = index === penPart ? morePens : [];
    const corners = convexHull(
      [...pins.filter(({ parts }) => parts.includes(index)), ...holes].map(({ centre }) => centre),
    );
    return {
      ...platePart(name, link, layer, { corners, form: corners.length > 2 ? 'solid' : 'path' }, settings.width / 2),
      holes,
    };
  }
  // The last arm carries no gears.
  const layerOf = (k: number): number => Math.min(2 * k, 2 * lastArm - 1);
  const arms = armLinks.map((link, k) => plate(links[link].name, link, layerOf(k), k));
  const penPlates = isNear ? [plate(`${links[output].name}b`, output, 2 * lastArm, penPart)] : [];
  return {
    ...sizing,
    parts: [...arms, ...gears, ...penPlates],
    pins,
    meshes: pairs.map(({ gears: [a, b] }) => [firstGear + a, firstGear + b]),
    findings: meshFindings(plan, outlines),
  };
}
