import { Failure } from '../failure.ts';
import { jointsByLink, type Linkage, outputLink } from '../linkage/linkage.ts';
import { cross, distance, length, scale, type Vector } from '../numbers/vector.ts';
import type { Build, Crowding } from './model.ts';
import type { Hinge } from './motion/mechanism.ts';
import { PART_RANGES, type PartSettings } from './settings.ts';

/** Axes nearer than this, against the longest span, take one pin: no workshop could tell them apart. */
const ONE_PIN = 1e-8;

/** Where a pin goes through its links, or the pen through the output link. */
export interface Site {
  name: string;
  /** None for a pen that has a hole of its own. */
  joints: number[];
  links: number[];
  centre: Vector;
  /** The index of the traced point that lies here. */
  tracer?: number;
}

export const sitesOn = <S extends { links: readonly number[] }>(sites: readonly S[], link: number): S[] =>
  sites.filter(({ links }) => links.includes(link));

export const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((first, n) => items.slice(n + 1).map((second): [T, T] => [first, second]));

/** Between two joints of one link; failing that, from a joint to the tracer. */
export function longestSpan(linkage: Linkage, centres: readonly Vector[], pen: Vector): number {
  const spans = jointsByLink(linkage).flatMap((joints) => pairsOf(joints.map((joint) => centres[joint])));
  const longest = spans.reduce((most, [a, b]) => Math.max(most, distance(a, b)), 0);
  const arm = distance(centres[linkage.chain[linkage.chain.length - 1]], pen);
  return longest > ONE_PIN * arm ? longest : arm || 1;
}

/** The pins and pens in the design's own units. Joints of one link with one axis and centre share a pin. */
function sitesOf(linkage: Linkage, hinges: readonly Hinge[], places: Places, near: number): Site[] {
  let sites: Site[] = [];
  for (const [index, { links }] of linkage.joints.entries()) {
    if (hinges[index].slides) continue;
    const centre = places.centres[index];
    const same = sites.filter(
      (site) =>
        site.links.some((link) => links.includes(link)) &&
        distance(site.centre, centre) <= near &&
        length(cross(hinges[site.joints[0]].direction, hinges[index].direction)) <= ONE_PIN,
    );
    const joints = [...same.flatMap((site) => site.joints), index].sort((a, b) => a - b);
    sites = sites.filter((site) => !same.includes(site));
    sites.push({
      name: joints.map((joint) => linkage.joints[joint].name).join('+'),
      joints,
      links: [...new Set(joints.flatMap((joint) => linkage.joints[joint].links))],
      centre,
    });
  }
  sites.sort((a, b) => a.joints[0] - b.joints[0]);
  const output = outputLink(linkage);
  for (const [tracer, centre] of places.pens.entries()) {
    const shared = sitesOn(sites, output).find((site) => distance(site.centre, centre) <= near);
    if (shared) shared.tracer ??= tracer;
    else sites.push({ name: tracer ? `pen ${tracer + 1}` : 'pen', joints: [], links: [output], centre, tracer });
  }
  return sites;
}

/** Each joint's centre and each traced point, in ordinary space and the design's own units. */
export interface Places {
  centres: readonly Vector[];
  pens: readonly Vector[];
  /** Millimetres for each unit, where the user names no size. */
  usualScale: number;
}

export type Sizing = Pick<Build, 'settings' | 'scale' | 'size' | 'crowded' | 'curingSize'>;

/** The sites in millimetres, and which of them are less than `spacing` apart on one link. */
export function sizeUp(
  linkage: Linkage,
  hinges: readonly Hinge[],
  places: Places,
  settings: PartSettings,
  spacing: number,
): { sites: Site[]; sizing: Sizing } {
  const span = longestSpan(linkage, places.centres, places.pens[0]);
  const size = settings.size ?? span * places.usualScale;
  if (size > PART_RANGES.size.most) {
    throw new Failure(
      'limit',
      `The longest span is ${Math.round(size / 1000)} m, and parts are made up to ${PART_RANGES.size.most / 1000} m.`,
      'Set the longest span (--size) to the size at which it is to be built.',
      undefined,
      { label: 'Build it 200 mm long', choices: { parts: { ...settings, size: 200 } } },
    );
  }
  const millimetres = settings.size === undefined ? places.usualScale : size / span;
  const sites = sitesOf(linkage, hinges, places, ONE_PIN * span).map((site) => ({
    ...site,
    centre: scale(site.centre, millimetres),
  }));
  const spans = linkage.links
    .flatMap((_, link) =>
      pairsOf(sitesOn(sites, link)).map(
        ([a, b]): Crowding => ({
          link,
          holes: [a.name, b.name],
          place: a.centre,
          distance: distance(a.centre, b.centre),
        }),
      ),
    )
    .sort((a, b) => a.distance - b.distance);
  const crowded = spans.filter((pair) => pair.distance < spacing);
  const curingSize = crowded.length ? Math.floor((size * spacing) / crowded[0].distance + 1) : size;
  return { sites, sizing: { settings, scale: millimetres, size, crowded, curingSize } };
}
