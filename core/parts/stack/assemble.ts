import type { Linkage } from '../../linkage/linkage.ts';
import type { Vector } from '../../numbers/vector.ts';
import { keptApart } from '../machine/parts.ts';
import type { Hole, Pin, Plate, Stack } from '../model.ts';
import { boreOf, spacerDiameter } from '../settings.ts';
import type { Site } from '../sites.ts';
import { frontOf, holderOf, linkOf } from './arrangement.ts';
import { type Catalogue, isDoubled } from './catalogue.ts';
import type { Layered } from './layers.ts';

/** The plates with their holes, from back to front, and the pins that hold them. */
export function assemble(
  linkage: Linkage,
  sites: readonly Site[],
  catalogue: Catalogue,
  { arrangement, layers }: Layered,
): Pick<Stack, 'plates' | 'pins' | 'motor' | 'pen'> {
  const { settings, mounts } = catalogue;
  const { order, shapes } = arrangement;
  const holes = order.map((): Hole[] => []);
  const platesOf = (links: readonly number[]): number[] =>
    [...order.keys()].filter((n) => links.includes(linkOf(order[n])));
  const drill = (plate: number, name: string, centre: Vector, fit: Hole['fit']): void => {
    holes[plate].push({ name, centre, fit, diameter: fit === 'press' ? settings.pin : boreOf(settings) });
  };
  const pinThrough = (plates: number[], pressed: number[], name: string, centre: Vector, role: Pin['role']): Pin => {
    const held = plates.map((plate) => layers[order[plate]]);
    const passed = Array.from({ length: held[held.length - 1] - held[0] + 1 }, (_, n) => held[0] + n);
    return {
      name,
      role,
      plates,
      pressed,
      link: linkOf(order[plates[0]]),
      corners: [centre],
      form: 'path',
      radius: spacerDiameter(settings) / 2,
      spacers: passed.filter((layer) => !held.includes(layer)),
      length: passed.length * (settings.thickness + settings.washer) - settings.washer,
    };
  };

  const pins = catalogue.pins.map((column) => {
    const { name, centre, joints, tracer } = sites[column.id];
    const cranks = platesOf(column.links.filter((link) => shapes[link].shaft === column));
    const ends = [...cranks, ...column.links.map((link) => order.indexOf(holderOf(arrangement, column, link)))];
    if (column === catalogue.motor && column.links.includes(0)) ends.push(0);
    if (column === catalogue.pen) ends.push(frontOf(arrangement, column));
    const plates = platesOf(column.links).filter((n) => n >= Math.min(...ends) && n <= Math.max(...ends));
    // The driver's pin is the motor's shaft, and turns with the link that it drives.
    const driven = joints.includes(linkage.driver) && linkage.joints[linkage.driver].links[1];
    const pressed = cranks.length ? cranks : [plates.find((n) => linkOf(order[n]) === driven) ?? plates[0]];
    for (const n of platesOf(column.links)) {
      const fit = pressed.includes(n) ? 'press' : plates.includes(n) ? 'running' : 'spare';
      drill(n, tracer === undefined ? name : `${name} pen`, centre, fit);
    }
    return { ...pinThrough(plates, pressed, name, centre, cranks.length ? 'shaft' : 'joint'), radius: column.radius };
  });
  for (const { name, centre, links } of sites.filter(({ joints }) => !joints.length)) {
    for (const n of platesOf(links)) drill(n, name, centre, 'pen');
  }
  let posts = 0;
  for (const { link, post = [] } of shapes) {
    const plates = platesOf([link]);
    for (const n of plates) for (const centre of mounts[link]) drill(n, 'M', centre, 'mount');
    for (const centre of post) {
      const name = `P${++posts}`;
      for (const n of plates) drill(n, name, centre, 'press');
      pins.push(pinThrough(plates, plates, name, centre, 'post'));
    }
  }

  const plates = order.map((plate, n): Plate => {
    const { corners, form, bent, link } = shapes[linkOf(plate)];
    const name = linkage.links[link].name + (isDoubled(shapes[link]) ? 'ab'[platesOf([link]).indexOf(n)] : '');
    return {
      name,
      link,
      corners,
      form,
      bent,
      radius: settings.width / 2,
      layer: layers[plate],
      holes: keptApart(holes[n]),
    };
  });
  const { motor, pen } = catalogue;
  const pin = catalogue.pins.indexOf(pen);
  const holder = pin < 0 ? frontOf(arrangement, pen) : pins[pin].pressed[0];
  return {
    plates,
    pins,
    motor: catalogue.pins.indexOf(motor),
    pen: { plate: holder, centre: pen.centre, ...(pin >= 0 && { pin }) },
  };
}
