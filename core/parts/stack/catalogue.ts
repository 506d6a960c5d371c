import type { Linkage } from '../../linkage/linkage.ts';
import { distance, type Vector } from '../../numbers/vector.ts';
import { roomOf } from '../machine/hardware.ts';
import type { Mechanism } from '../motion/mechanism.ts';
import { cellsNear, type Mask, pathSeenFrom, type Sweep, sweepOf } from '../motion/sweep.ts';
import type { PartSettings } from '../settings.ts';
import { type Packed, packed } from '../shapes/distance.ts';
import { bentShapes, mountingHoles, postedShapes, type Shape, straightShapes } from '../shapes/plate-shapes.ts';
import { between, furthestPair } from '../shapes/polygon.ts';
import { type Site, sitesOn } from '../sites.ts';

/** In layers. A single pin carries a torque less well than a post does. */
const SHAFT_COST = 3.5;

/** Something round that passes through layers: a pin with its spacers, a whole post, or the pen. */
export interface Column {
  id: number;
  links: readonly number[];
  centre: Vector;
  radius: number;
}

/** A shape for one link, with what has been found out about it. */
export interface Option extends Shape {
  link: number;
  /** Its post. */
  column?: Column;
  /** The link is two equal plates fixed on this pin, as on a crankshaft. */
  shaft?: Column;
  skeleton: Packed;
  /** By the column's id: the cells in which it is in this shape's way. */
  masks: Map<number, Mask>;
}

type Cut = Shape & Pick<Option, 'shaft'>;

export const isDoubled = ({ column, shaft }: Option): boolean => column !== undefined || shaft !== undefined;

export type Style = 'straight' | 'bent' | 'posted' | 'cranked';

/** All that a search for a stack may choose from. */
export interface Catalogue {
  mechanism: Mechanism;
  sweep: Sweep;
  settings: PartSettings;
  pins: readonly Column[];
  /** The driving joint's pin. If it is in the ground, it goes on to the back. */
  motor: Column;
  pen: Column;
  /** For each link, its holes for screws. */
  mounts: readonly (readonly Vector[])[];
  options(link: number, style: Style): readonly Option[];
  blocked(column: Column, option: Option): Mask;
  /** Counts the work done so far, so that a search can be bounded without a clock. */
  work: number;
}

/** How far along a direction the given points of other links ever come, as seen from `link`. */
function reachOf(sweep: Sweep, holes: readonly (readonly Vector[])[], link: number): (direction: Vector) => number {
  const paths = holes.flatMap((points, other) =>
    other === link ? [] : points.map((point) => pathSeenFrom(sweep, link, other, point)),
  );
  return ([x, y]) => {
    let most = Number.NEGATIVE_INFINITY;
    for (const path of paths)
      for (let n = 0; n < path.length; n += 2) most = Math.max(most, x * path[n] + y * path[n + 1]);
    return most;
  };
}

/** `margin` is the room that the sampled view leaves between a column and a plate. */
export function catalogueOf(
  mechanism: Mechanism,
  sites: readonly Site[],
  linkage: Linkage,
  settings: PartSettings,
  margin: number,
): Catalogue {
  const links = linkage.links.length;
  const sweep = sweepOf(mechanism, links);
  const room = roomOf(settings);
  const centres = Array.from({ length: links }, (_, link) => sitesOn(sites, link).map(({ centre }) => centre));
  // The ground is screwed down. A link with room for only one hole gets two more, to carry something.
  const mounts = centres.map((own, link) =>
    link === 0 || distance(...furthestPair(own)) < settings.pin ? mountingHoles(own, settings) : [],
  );
  const holes = centres.map((own, link) => [...own, ...mounts[link]]);
  const columns = sites.map(({ links, centre, joints, tracer }, id): Column => {
    const radius = joints.includes(linkage.driver) ? room.shaft : tracer === 0 ? room.pen : room.pin;
    return { id, links, centre, radius };
  });
  const pins = columns.filter(({ id }) => sites[id].joints.length);
  const scratch = new Float64Array(sweep.poses[0].length / 2);
  let nextId = columns.length;

  // The driver's pin has to turn with the link that it drives.
  const shaftsFor = (link: number): Column[] =>
    sitesOn(pins, link).filter(
      ({ id }) => !sites[id].joints.includes(linkage.driver) || link === linkage.joints[linkage.driver].links[1],
    );
  const makers: Record<Style, (link: number) => Cut[]> = {
    straight: (link) => straightShapes(holes[link], settings),
    bent: (link) => bentShapes(holes[link], settings),
    posted: (link) => postedShapes(holes[link], settings, reachOf(sweep, holes, link)),
    cranked: (link) =>
      shaftsFor(link).flatMap((shaft) =>
        straightShapes(holes[link], settings).map((shape) => ({ ...shape, shaft, cost: shape.cost + SHAFT_COST })),
      ),
  };
  const made: Record<Style, Option[][]> = { straight: [], bent: [], posted: [], cranked: [] };

  function optionOf(shape: Cut, link: number): Option {
    const { corners, form, bent, cost, post, shaft } = shape;
    const column = post && {
      id: nextId++,
      links: [link],
      centre: between(...post, 0.5),
      radius: room.pin + distance(...post) / 2,
    };
    // The same fields in the same order for every option keep the search's inner loop fast.
    return { corners, form, bent, cost, post, shaft, link, column, skeleton: packed(shape), masks: new Map() };
  }

  const catalogue: Catalogue = {
    mechanism,
    sweep,
    settings,
    pins,
    motor: columns[sites.findIndex(({ joints }) => joints.includes(linkage.driver))],
    pen: columns[sites.findIndex(({ tracer }) => tracer === 0)],
    mounts,
    work: 0,
    options(link, style) {
      made[style][link] ??= makers[style](link).map((shape) => optionOf(shape, link));
      return made[style][link];
    },
    blocked(column, option) {
      let mask = option.masks.get(column.id);
      if (!mask) {
        const path = pathSeenFrom(sweep, option.link, column.links[0], column.centre, scratch);
        mask = cellsNear(sweep, path, option.skeleton, column.radius + settings.width / 2 + margin);
        option.masks.set(column.id, mask);
        catalogue.work += sweep.cells.length;
      }
      return mask;
    },
  };
  return catalogue;
}
