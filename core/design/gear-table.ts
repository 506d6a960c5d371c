import { Failure } from '../failure.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { couplingsOf } from '../parts/gears/coupling.ts';
import { eccentricityOf } from '../parts/gears/pitch-curve.ts';
import { tryGearPlan } from '../parts/gears/plan.ts';
import { rollingOf } from '../parts/gears/rolling.ts';
import type { PartSettings } from '../parts/settings.ts';

/** Lengths are the design's own, but for the module, which is in millimetres as built. */
export interface GearRow {
  name: string;
  shape: 'circle' | 'ellipse' | 'non-circular';
  /** It turns about this joint, is fixed to this link, and is carried by that one. */
  joint: string;
  link: string;
  carrier: string;
  idler: boolean;
  eccentricity: number;
  /** Of the pitch curve. */
  leastRadius: number;
  greatestRadius: number;
  /** Both absent where the gears cannot be cut. */
  teeth?: number;
  module?: number;
}

export interface MeshRow {
  name: string;
  gears: [string, string];
  joints: [string, string];
  /** Between the axles. */
  distance: number;
  /** The second gear's turns for one of the first. */
  ratio: number;
}

export interface GearTable {
  gears: GearRow[];
  meshes: MeshRow[];
  /** Why the gears cannot be cut with these settings. */
  gearFault?: string;
}

/** Undefined for a linkage without gears. */
export function gearTable(linkage: Linkage, parts?: Partial<PartSettings>): GearTable | undefined {
  if (!linkage.meshes?.length) return undefined;
  const plan = tryGearPlan(linkage, parts);
  const { seats, pairs, curves, scale } = plan instanceof Failure ? rollingOf(linkage) : plan.rolling;
  const couplings = couplingsOf(linkage);
  const gears = seats.map(({ name, joint, link, carrier, idler }, gear): GearRow => {
    const { circular, turns } = couplings[pairs.findIndex((pair) => pair.gears.includes(gear))];
    const toothing = plan instanceof Failure ? undefined : plan.toothings[gear];
    return {
      name,
      shape: circular ? 'circle' : Math.abs(turns[0]) === Math.abs(turns[1]) ? 'ellipse' : 'non-circular',
      joint: linkage.joints[joint].name,
      link: linkage.links[link].name,
      carrier: linkage.links[carrier].name,
      idler,
      eccentricity: circular ? 0 : eccentricityOf(curves[gear]),
      leastRadius: curves[gear].leastRadius / scale,
      greatestRadius: curves[gear].greatestRadius / scale,
      ...(toothing && { teeth: toothing.teeth, module: toothing.module }),
    };
  });
  const meshes = pairs.map(
    ({ name, gears: [a, b], distance }, mesh): MeshRow => ({
      name,
      gears: [gears[a].name, gears[b].name],
      joints: [gears[a].joint, gears[b].joint],
      distance,
      ratio: Math.abs(couplings[mesh].turns[1] / couplings[mesh].turns[0]),
    }),
  );
  return { gears, meshes, ...(plan instanceof Failure && { gearFault: plan.message }) };
}
