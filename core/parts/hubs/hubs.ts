import { GEOMETRIES } from '../../geometry/index.ts';
import { homeCentres } from '../../linkage/frames.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { dot, mean, normalize, subtract } from '../../numbers/vector.ts';
import { collisionsOf, freedomOf } from '../collisions.ts';
import type { Body, Build, Outlets } from '../model.ts';
import { type Hinge, hingesOf, type Mechanism, mechanismOf } from '../motion/mechanism.ts';
import { DEFAULT_PARTS, type PartSettings } from '../settings.ts';
import { type Site, type Sizing, sitesOn, sizeUp } from '../sites.ts';
import { type Axle, type Heights, type HubParts, hubPairs, hubParts, outletPairs } from './hub-parts.ts';
import { clearestHeights } from './hub-search.ts';

/** Where the user names no size, the innermost sphere has the first of these radii that leaves the hubs room. */
const SPHERE_RADII = [60, 80, 100, 125, 150, 200];
/** The least span between two hubs of a link, against the width. */
const LEAST_SPAN = 1.6;

/** A spherical or spatial linkage as links with bored hubs. */
export interface HubBuild extends Build, HubParts, Outlets {}

/** Each link on a sphere of its own where a pin joins them, further out the further it is from the ground. */
function onShells(axles: readonly Axle[], mechanism: Mechanism, links: number): Heights {
  const shells: number[] = [];
  for (let link = 0; link < links; link++) {
    const taken = sitesOn(axles, link).flatMap((axle) => axle.links.map((other) => shells[other]));
    shells[link] = mechanism.route(link, 0).length;
    while (taken.includes(shells[link])) shells[link]++;
  }
  return axles.map((axle) => axle.links.map((link) => shells[link]));
}

/** The hubs of a pin side by side, each towards the rest of its link. */
function sideBySide(axles: readonly Axle[]): Heights {
  return axles.map(({ links, centre, axis }) => {
    const lean = (link: number): number =>
      dot(subtract(mean(sitesOn(axles, link).map((axle) => axle.centre)), centre), axis);
    const row = links.toSorted((a, b) => lean(a) - lean(b));
    return links.map((link) => row.indexOf(link) - (links.length - 1) / 2);
  });
}

function sized(linkage: Linkage, hinges: readonly Hinge[], settings: PartSettings): { sites: Site[]; sizing: Sizing } {
  const scales = GEOMETRIES[linkage.geometry].hasConcurrentAxes ? SPHERE_RADII : [1];
  const places = { centres: homeCentres(linkage), pens: linkage.tracers };
  const sizes = scales.map((usualScale) =>
    sizeUp(linkage, hinges, { ...places, usualScale }, settings, LEAST_SPAN * settings.width),
  );
  return sizes.find(({ sizing }) => !sizing.crowded.length) ?? sizes[0];
}

export const hubSizing = (linkage: Linkage, settings: PartSettings): Sizing =>
  sized(linkage, hingesOf(linkage), settings).sizing;

/** Hubs and struts for a spherical or spatial linkage, with all that may touch during its motion. */
export function planHubs(linkage: Linkage, settings: PartSettings = DEFAULT_PARTS): HubBuild {
  const hinges = hingesOf(linkage);
  const concentric = GEOMETRIES[linkage.geometry].hasConcurrentAxes;
  const { sites, sizing } = sized(linkage, hinges, settings);
  const mechanism = mechanismOf(linkage, sizing.scale);
  const axles = sites.map((site): Axle => {
    const joint = site.joints[0] ?? linkage.chain[linkage.chain.length - 1];
    return { ...site, axis: concentric ? normalize(site.centre) : hinges[joint].direction };
  });
  const links = linkage.links.length;
  const start = concentric ? onShells(axles, mechanism, links) : sideBySide(axles);
  // A pen's hub stays where it is, since it marks the traced point.
  const held = (heights: Heights): Heights =>
    heights.map((row, n) => (axles[n].joints.length || concentric ? row : start[n]));
  const outletsOf = (parts: HubParts) =>
    concentric ? outletPairs(linkage, axles, parts, settings) : { motor: [], pen: [] };
  const pairsAt = (heights: Heights): [Body, Body][] => {
    const parts = hubParts(linkage, axles, held(heights), settings);
    const { motor, pen } = outletsOf(parts);
    return [...hubPairs(parts, settings), ...(settings.clearPen ? [...motor, ...pen] : [])];
  };
  const lowest = concentric ? 0 : Number.NEGATIVE_INFINITY;
  const heights = sizing.crowded.length ? start : clearestHeights(mechanism, links, start, lowest, pairsAt);
  const parts = hubParts(linkage, axles, held(heights), settings);
  const { motor, pen } = outletsOf(parts);
  const [touching, atMotor, atPen] = [hubPairs(parts, settings), motor, pen].map((pairs) =>
    collisionsOf(mechanism, pairs, settings.clearance),
  );
  return { ...sizing, ...parts, ...freedomOf(mechanism, touching), atMotor, atPen };
}
