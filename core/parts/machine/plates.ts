import { shaftFindings } from '../findings.ts';
import type { Pin, Stack } from '../model.ts';
import type { Movement, PinPlan } from './machine.ts';
import { platePart } from './parts.ts';

/** A stack of plates as the moving part of a machine. */
export function plateMovement(stack: Stack): Movement {
  const { plates, settings, scale, size, crowded, curingSize, motor, pen } = stack;
  const planOf = ({ name, role, corners, plates: held, pressed }: Pin, index: number): PinPlan => {
    const fixed = { name, centre: corners[0], parts: held, link: plates[pressed[0]].link };
    if (index === motor) return { ...fixed, role: 'motor', key: 0 };
    if (index === pen.pin) return { ...fixed, role: 'pen', link: plates[pen.plate].link };
    return { ...fixed, role: role === 'post' ? 'post' : 'joint' };
  };
  const pins = stack.pins.map(planOf);
  if (pen.pin === undefined) {
    pins.push({ name: 'pen', role: 'pen', link: plates[pen.plate].link, centre: pen.centre, parts: [pen.plate] });
  }
  const parts = plates.map((plate, index) => {
    const isBase = index === 0 && !settings.platesOnly;
    const taken = pins.filter((pin) => pin.parts.includes(index)).map(({ centre }) => centre);
    const holes = plate.holes.filter(({ centre, fit }) => !taken.includes(centre) && !(isBase && fit === 'mount'));
    return { ...platePart(plate.name, plate.link, plate.layer, plate, plate.radius), holes };
  });
  const findings = shaftFindings(stack);
  return { settings, scale, size, crowded, curingSize, parts, pins, meshes: [], findings };
}
