import { GEOMETRIES } from '../geometry/index.ts';
import { homeCentres } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { seededRandom } from '../numbers/random.ts';
import { distance, dot, mean, normalize, subtract, type Vector } from '../numbers/vector.ts';
import { checkPairs } from './collisions.ts';
import { hingesOf, type Mechanism, mechanismOf } from './mechanism.ts';
import type { Body, Build } from './model.ts';
import { stepped } from './polygon.ts';
import { boreOf, DEFAULT_PARTS, type PartSettings, spacerDiameter } from './settings.ts';
import { pairsOf, type Site, sitesOn, sizeUp } from './sites.ts';
import { type Hub, inRow, type Strut, strutsBetween } from './struts.ts';

/** In millimetres, where the user names no size. */
const SPHERE_RADIUS = 60;
/** Against the width: a hub's length, the step from one hub to the next on a pin, and the least span between two hubs. */
const HUB_LENGTH = 0.7;
const PITCH = 1.45;
const LEAST_SPAN = 1.6;
/** Bounds the placements of hubs that are tried: many for a small linkage, one for a large. */
const EFFORT = 300;
const SEED = 11;

/** A link in space: hubs in a row, with a strut between each two. As a body it is a tube that holds all of them. */
export interface HubLink extends Body {
  hubs: readonly Hub[];
  struts: readonly Strut[];
}

export interface HubPin extends Body {
  length: number;
  /** The tubes that keep its hubs apart. */
  sleeves: readonly (Hub & { length: number })[];
}

/** A spherical or spatial linkage as links with bored hubs. */
export interface HubBuild extends Build {
  hubLength: number;
  links: readonly HubLink[];
  pins: readonly HubPin[];
}

type Axle = Site & { axis: Vector };
/** How many steps along the axle a link's hub lies from the axle's centre. */
type Placement = (axle: Axle, link: number) => number;

/** Each link lies on a sphere of its own where a pin joins them: by distance from the ground, or at random. */
function onShells(axles: readonly Axle[], depths: readonly number[], random?: () => number): Placement {
  const shells: number[] = [];
  for (const [link, depth] of depths.entries()) {
    const taken = sitesOn(axles, link).flatMap(({ links }) => links.map((other) => shells[other]));
    shells[link] = random && link ? 1 + Math.floor(random() * Math.min(4, depths.length - 1)) : depth;
    while (taken.includes(shells[link])) shells[link]++;
  }
  return (_, link) => shells[link];
}

/** The hubs of a pin lie side by side, each towards the rest of its link, and may all be slid along at random. */
function sideBySide(axles: readonly Axle[], random?: () => number): Placement {
  const slides = new Map(axles.map((axle) => [axle, random && axle.tracer === undefined ? 6 * random() - 3 : 0]));
  return (axle, link) => {
    const lean = (other: number): number =>
      dot(subtract(mean(sitesOn(axles, other).map(({ centre }) => centre)), axle.centre), axle.axis);
    const rank = axle.links.toSorted((a, b) => lean(a) - lean(b)).indexOf(link);
    return rank - (axle.links.length - 1) / 2 + (slides.get(axle) ?? 0);
  };
}

function built(
  linkage: Linkage,
  mechanism: Mechanism,
  axles: readonly Axle[],
  placement: Placement,
  settings: PartSettings,
): Omit<HubBuild, 'settings' | 'scale' | 'size' | 'crowded' | 'curingSize'> {
  const { width, clearance, washer } = settings;
  const hubLength = HUB_LENGTH * width;
  const hubOf = (axle: Axle, link: number): Hub => {
    const { name, axis, joints, links } = axle;
    const centre = stepped(axle.centre, axis, PITCH * width * placement(axle, link));
    return { name, axis, centre, bore: joints.length && link === links[0] ? settings.pin : boreOf(settings) };
  };
  const links = linkage.links.map(({ name }, link): HubLink => {
    const hubs = inRow(sitesOn(axles, link).map((axle) => hubOf(axle, link)));
    const struts = strutsBetween(hubs, width / 2);
    const corners = hubs.flatMap((hub, n) => [hub.centre, ...(struts[n]?.sections.map(({ centre }) => centre) ?? [])]);
    return { name, link, hubs, struts, corners, form: 'path', radius: Math.hypot(width, hubLength) / 2 };
  });
  const pinned = axles.filter(({ joints }) => joints.length);
  const pins = pinned.map((axle): HubPin => {
    const { name, axis } = axle;
    const row = axle.links.map((link) => hubOf(axle, link).centre).sort((a, b) => dot(subtract(a, b), axis));
    const corners = [row[0], row[row.length - 1]];
    const sleeves = row.slice(1).map((end, n) => {
      const room = distance(row[n], end) - hubLength;
      return {
        name,
        axis,
        centre: mean([row[n], end]),
        bore: boreOf(settings),
        length: room - Math.min(room / 2, clearance + 2 * washer),
      };
    });
    const length = distance(corners[0], corners[1]) + hubLength;
    return { name, link: axle.links[0], corners, form: 'path', radius: spacerDiameter(settings) / 2, sleeves, length };
  });
  const passing = pins.flatMap((pin, n) =>
    links.filter(({ link }) => !pinned[n].links.includes(link)).map((link): [Body, Body] => [pin, link]),
  );
  return {
    hubLength,
    links,
    pins,
    ...checkPairs(mechanism, [...pairsOf(links), ...passing, ...pairsOf(pins)], clearance),
  };
}

/** Hubs and struts for a spherical or spatial linkage, with all that may touch during its motion. */
export function planHubs(linkage: Linkage, settings: PartSettings = DEFAULT_PARTS): HubBuild {
  const hinges = hingesOf(linkage);
  const concentric = GEOMETRIES[linkage.geometry].chart?.curvature === 1;
  const places = { centres: homeCentres(linkage), pens: linkage.tracers, usualScale: concentric ? SPHERE_RADIUS : 1 };
  const { sites, sizing } = sizeUp(linkage, hinges, places, settings, LEAST_SPAN * settings.width);
  const mechanism = mechanismOf(linkage, sizing.scale);
  const axles = sites.map((site): Axle => {
    const joint = site.joints[0] ?? linkage.chain[linkage.chain.length - 1];
    return { ...site, axis: concentric ? normalize(site.centre) : hinges[joint].direction };
  });
  const depths = linkage.links.map((_, link) => mechanism.route(link, 0).length);
  const attempt = (random?: () => number): HubBuild => {
    const placement = concentric ? onShells(axles, depths, random) : sideBySide(axles, random);
    return { ...sizing, ...built(linkage, mechanism, axles, placement, settings) };
  };
  const [random, cost] = [seededRandom(SEED), (linkage.links.length + linkage.joints.length) ** 2 / 8];
  let best = attempt();
  for (let tried = 2 * cost; tried < EFFORT && !best.free && !sizing.crowded.length; tried += cost) {
    const next = attempt(random);
    if (next.freeStroke > best.freeStroke) best = next;
  }
  return best;
}
