import type { Linkage } from '../../linkage/linkage.ts';
import { distance, length, mean, normalize, scale, type Vector } from '../../numbers/vector.ts';
import type { Body } from '../model.ts';
import { boreOf, type PartSettings, spacerDiameter } from '../settings.ts';
import { stepped, towards } from '../shapes/polygon.ts';
import { pairsOf, type Site } from '../sites.ts';
import { type Hub, inRow, type Strut, strutsBetween } from './struts.ts';

/** Against the width: a hub's length, and the least step from one hub to the next on a pin. */
const HUB_LENGTH = 0.7;
const STEP = 1.45;

export type Axle = Site & { axis: Vector };

/** For each axle and each of its links: how many steps along the axle the hub lies from its centre. */
export type Heights = readonly (readonly number[])[];

/** A link in space: hubs in a row, with a strut between each two. As a body it is a tube that holds all of them. */
export interface HubLink extends Body {
  hubs: readonly Hub[];
  struts: readonly Strut[];
}

export interface HubPin extends Body {
  length: number;
  /** The links that it holds with their hubs' centres, in order. */
  row: readonly { link: number; centre: Vector }[];
  /** The tubes that keep its hubs apart. */
  sleeves: readonly (Hub & { length: number })[];
}

export interface HubParts {
  hubLength: number;
  links: readonly HubLink[];
  pins: readonly HubPin[];
}

function pinOf(
  { name, axis, links }: Axle,
  hubs: readonly Hub[],
  heights: readonly number[],
  settings: PartSettings,
): HubPin {
  const hubLength = HUB_LENGTH * settings.width;
  const row = [...links.keys()]
    .sort((a, b) => heights[a] - heights[b])
    .map((n) => ({ link: links[n], centre: hubs[n].centre }));
  const sleeves = row.slice(1).map(({ centre }, n) => {
    const room = distance(row[n].centre, centre) - hubLength;
    const play = Math.min(room / 2, settings.clearance + 2 * settings.washer);
    return { name, axis, centre: mean([row[n].centre, centre]), bore: boreOf(settings), length: room - play };
  });
  const corners = [row[0].centre, row[row.length - 1].centre];
  const length = distance(corners[0], corners[1]) + hubLength;
  return { name, link: links[0], corners, form: 'path', radius: spacerDiameter(settings) / 2, row, sleeves, length };
}

/** Each pin is pressed into the hub of its first link, and turns in the others. */
export function hubParts(linkage: Linkage, axles: readonly Axle[], heights: Heights, settings: PartSettings): HubParts {
  const { width } = settings;
  const hubLength = HUB_LENGTH * width;
  const hubsByAxle = axles.map(({ name, axis, centre, joints }, axle) =>
    heights[axle].map((height, n): Hub => {
      const bore = joints.length && n === 0 ? settings.pin : boreOf(settings);
      return { name, axis, bore, centre: stepped(centre, axis, STEP * width * height) };
    }),
  );
  const links = linkage.links.map(({ name }, link): HubLink => {
    const hubs = inRow(axles.flatMap((axle, n) => hubsByAxle[n][axle.links.indexOf(link)] ?? []));
    const struts = strutsBetween(hubs, width / 2);
    const corners = hubs.flatMap((hub, n) => [hub.centre, ...(struts[n]?.sections.map(({ centre }) => centre) ?? [])]);
    return { name, link, hubs, struts, corners, form: 'path', radius: Math.hypot(width, hubLength) / 2 };
  });
  const pins = axles.flatMap((axle, n) => (axle.joints.length ? pinOf(axle, hubsByAxle[n], heights[n], settings) : []));
  return { hubLength, links, pins };
}

/** A pin as one of its own links meets it: the stretches on either side, from a step beyond that link's hub. */
function restOf(pin: HubPin, { link, centre }: HubPin['row'][number], { width }: PartSettings): Body[] {
  return pin.corners
    .filter((end) => end !== centre)
    .map((end) => ({ ...pin, link, corners: [stepped(centre, towards(centre, end), STEP * width), end] }));
}

/**
 * On the sphere the back is the inside and the front the outside. The motor's shaft goes on from its pin towards the
 * centre and the pen outwards from its hub, each until it is past every link.
 */
export function outletPairs(
  linkage: Linkage,
  axles: readonly Axle[],
  { links }: HubParts,
  settings: PartSettings,
): Record<'motor' | 'pen', [Body, Body][]> {
  const step = STEP * settings.width;
  const radii = links.flatMap(({ corners }) => corners.map(length));
  const outlet = (name: string, axle: Axle, link: number, sense: number, radius: number): [Body, Body][] => {
    const own = links.flatMap(({ hubs }) =>
      hubs.filter((hub) => hub.name === axle.name).map(({ centre }) => length(centre)),
    );
    const from = sense * (Math.max(...own.map((value) => sense * value)) + step);
    const to = sense * Math.max(sense * from, ...radii.map((value) => sense * value));
    const corners = [from, to].map((value) => scale(normalize(axle.centre), value));
    return links.map((other) => [{ name, link, corners, form: 'path', radius }, other]);
  };
  const motor = axles[axles.findIndex(({ joints }) => joints.includes(linkage.driver))];
  const pen = axles[axles.findIndex(({ tracer }) => tracer === 0)];
  return {
    motor: outlet('the motor’s shaft', motor, motor.links[0], -1, settings.pin / 2),
    pen: outlet('pen', pen, pen.links[0], 1, (settings.pen ?? settings.pin) / 2),
  };
}

export function hubPairs({ links, pins }: HubParts, settings: PartSettings): [Body, Body][] {
  const passing = pins.flatMap((pin) =>
    links.flatMap((link) => {
      const own = pin.row.find((hub) => hub.link === link.link);
      return (own ? restOf(pin, own, settings) : [pin]).map((body): [Body, Body] => [body, link]);
    }),
  );
  return [...pairsOf(links), ...passing, ...pairsOf(pins)];
}
