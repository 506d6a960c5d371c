// A slider is built as a plate on two bolts, which run in a slot of its guide.

import { equalSteps } from '../../analysis/cycle.ts';
import type { Slide } from '../../analysis/slides.ts';
import { slideOf } from '../../analysis/slides.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { outputLink } from '../../linkage/linkage.ts';
import type { Vector } from '../../numbers/vector.ts';
import { length, normalize } from '../../numbers/vector.ts';
import type { Finding } from '../model.ts';
import type { Mechanism } from '../motion/mechanism.ts';
import { hingesOf, mechanismOf } from '../motion/mechanism.ts';
import { CELLS, cellsNear, longestClearRun, pathSeenFrom, sweepOf } from '../motion/sweep.ts';
import type { PartSettings } from '../settings.ts';
import { boreOf, spacerDiameter } from '../settings.ts';
import { packed, packedPoint, skeletonDistance } from '../shapes/distance.ts';
import { convexHull, stepped } from '../shapes/polygon.ts';
import { sizeUp } from '../sites.ts';
import { cheapestOrder, MOST_ORDERED } from '../stack/order.ts';
import { radiusOf } from './fasteners.ts';
import { slideSpanOf } from './hardware.ts';
import type { Movement, Part, PinPlan } from './machine.ts';
import { platePart } from './parts.ts';

/** A slot is longer than its bolts' way by this many millimetres at each end. */
const OVERRUN = 1;
const TRAVEL_STEPS = 360;
/** The sampled order of layers leaves this much more room than the clearance, in millimetres. */
const SAMPLING_MARGIN = 0.5;

interface Slot extends Slide {
  name: string;
  /** In the guide, at home. */
  ends: Vector[];
  bolts: Vector[];
}

function slotsOf(linkage: Linkage, { hinges, range }: Mechanism, settings: PartSettings): Slot[] {
  const half = slideSpanOf(settings) / 2;
  return hinges.flatMap(({ slides, point, direction, position }, joint) => {
    if (!slides) return [];
    const [slide, { name, links }] = [slideOf(linkage, joint), linkage.joints[joint]];
    const speed = (slide.slider === links[1] ? 1 : -1) * length(direction);
    const travels = equalSteps(range, TRAVEL_STEPS).map((angle) => speed * position(angle));
    const at = (along: number): Vector => stepped(point, normalize(direction), along);
    const ends = [Math.min(0, ...travels) - half - OVERRUN, Math.max(0, ...travels) + half + OVERRUN].map(at);
    return { ...slide, name, ends, bolts: [-half, half].map(at) };
  });
}

/** Until the layers are known, a pin names the links that it joins. */
type Column = Omit<PinPlan, 'parts'> & { links: readonly number[] };

/** The links from back to front, in the order in which pins cross plates for the least time. */
function orderOf(
  mechanism: Mechanism,
  plates: readonly Part[],
  columns: readonly Column[],
  settings: PartSettings,
): number[] {
  const links = plates.length;
  if (links > MOST_ORDERED.links || columns.length > MOST_ORDERED.columns) return [...plates.keys()];
  const sweep = sweepOf(mechanism, links);
  const blocked = plates.map(({ link, envelope }) =>
    columns.map((column) => {
      const reach =
        envelope.radius + radiusOf({ ...column, parts: [] }, settings) + settings.clearance + SAMPLING_MARGIN;
      const path = pathSeenFrom(sweep, link, column.link, column.centre);
      return CELLS - longestClearRun(cellsNear(sweep, path, packed(envelope), reach), mechanism.closed).length;
    }),
  );
  const found = cheapestOrder({
    links,
    columns: columns.map((column) =>
      column.role === 'pen' && settings.clearPen ? [...column.links, links] : column.links,
    ),
    cost: (link, passing) => blocked[link].reduce((sum, cells, n) => sum + ((passing >> n) & 1) * cells, 0),
  });
  return found?.order ?? [...plates.keys()];
}

function slotFindings(
  linkage: Linkage,
  slots: readonly Slot[],
  columns: readonly Column[],
  settings: PartSettings,
): Finding[] {
  return slots.flatMap(({ name, guide, ends }) => {
    const slot = packed({ corners: ends, form: 'path' });
    const isInWay = (column: Column): boolean =>
      column.links.includes(guide) &&
      column.slot !== guide &&
      skeletonDistance(packedPoint(column.centre), slot) <
        spacerDiameter(settings) / 2 + radiusOf({ ...column, parts: [] }, settings);
    return columns.filter(isInWay).map((column) => ({
      text: `The slot of ${name} runs into the hole ${column.name} of ${linkage.links[guide].name}. Move that joint away from the slot, or build it larger.`,
      grave: true,
    }));
  });
}

/** A planar linkage with sliders as the moving part of a machine: one convex plate for each link, in a layer of its own. */
export function slidingMovement(linkage: Linkage, settings: PartSettings): Movement {
  const hinges = hingesOf(linkage);
  const places = {
    centres: hinges.map(({ point }) => point),
    pens: linkage.tracers.map(([x, y]) => [x, y, 0]),
    usualScale: 1,
  };
  const { sites, sizing } = sizeUp(linkage, hinges, places, settings, spacerDiameter(settings) + settings.clearance);
  const mechanism = mechanismOf(linkage, sizing.scale);
  const slots = slotsOf(linkage, mechanism, settings);
  const pinned = sites.flatMap(({ name, joints, links, centre, tracer }): Column[] => {
    const column = { name, links, centre };
    if (joints.includes(linkage.driver))
      return [{ ...column, role: 'motor', link: linkage.joints[linkage.driver].links[1], key: 0 }];
    if (tracer === 0) return [{ ...column, role: 'pen', link: outputLink(linkage) }];
    return joints.length ? [{ ...column, role: 'joint', link: Math.min(...links) }] : [];
  });
  const sliding = slots.flatMap(({ name, guide, slider, bolts }) =>
    bolts.map(
      (centre, n): Column => ({
        name: `${name}${'ab'[n]}`,
        role: 'joint',
        link: slider,
        centre,
        links: [guide, slider],
        slot: guide,
      }),
    ),
  );
  const columns = [...pinned, ...sliding];
  const plates = linkage.links.map(({ name }, link): Part => {
    const own = slots.filter(({ guide }) => guide === link);
    const holes = columns
      .filter(({ links, slot }) => links.includes(link) && slot !== link)
      .map(({ centre }) => centre);
    const corners = convexHull([...holes, ...own.flatMap(({ ends }) => ends)]);
    return {
      ...platePart(name, link, 0, { corners, form: corners.length > 2 ? 'solid' : 'path' }, settings.width / 2),
      slots: own.map(({ ends }) => ({ corners: ends, form: 'path', radius: boreOf(settings) / 2 })),
    };
  });
  const order = orderOf(mechanism, plates, columns, settings);
  return {
    ...sizing,
    parts: order.map((link, layer) => ({ ...plates[link], layer })),
    pins: columns.map(({ links, slot, ...pin }) => ({
      ...pin,
      parts: links.map((link) => order.indexOf(link)).sort((a, b) => a - b),
      ...(slot !== undefined && { slot: order.indexOf(slot) }),
    })),
    meshes: [],
    findings: slotFindings(linkage, slots, columns, settings),
  };
}
