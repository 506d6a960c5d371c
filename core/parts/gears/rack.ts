import { toRadians, type Vector } from '../../numbers/vector.ts';
import type { PitchCurve } from './pitch-curve.ts';
import type { GearSettings } from './settings.ts';
import type { Toothing } from './toothing.ts';

// A rack's pitch line rolls on the pitch curve P(s), whose tangent is T and whose outward normal is N. The rack's point
// (u, v) is then at `P(s) + (u − s)·T + v·N`. It cuts at the moment when its normal passes through the point of rolling:
// for a normal that is λ from straight down, at `s = u + v·tan λ`. Two gears cut by one rack, from its two sides, mesh.

/** In modules: how far a tooth stands above the pitch curve, and how deep a gap goes below it. */
export const ADDENDUM = 1;
export const DEDENDUM = 1.25;
/** The radius of the rack's corners in modules, where its tooth is wide enough. */
const FILLET = 0.3;

export type Profile = Pick<GearSettings, 'pressureAngle' | 'backlash'>;

/** A point of a rack's tooth: `u` from its middle, `v` above the pitch line, and the tangent of λ. */
export interface RackPoint {
  u: number;
  v: number;
  lean: number;
}

/** One side of the rack's tooth, from its middle outwards. */
export interface Rack {
  /** From the middle of the tip, at 0, to its corner, at 1. */
  tip(share: number): RackPoint;
  /** From the tip, at 0, to the flank, at 1. */
  fillet(share: number): RackPoint;
  flank(height: number): RackPoint;
  /** The height at which the fillet ends. */
  flankStart: number;
}

/** Each of two gears gives half the backlash, so each side of the rack's tooth is wider by a quarter. */
export function rackOf(module: number, { pressureAngle, backlash }: Profile): Rack {
  const alpha = toRadians(pressureAngle);
  const [depth, sweep] = [DEDENDUM * module, Math.PI / 2 - alpha];
  const halfWidth = (height: number): number => (Math.PI * module + backlash) / 4 + height * Math.tan(alpha);
  const radius = Math.min(FILLET * module, halfWidth(-depth) / Math.tan(sweep / 2));
  const corner = halfWidth(-depth) - radius * Math.tan(sweep / 2);
  const fillet = (share: number): RackPoint => ({
    u: corner + radius * Math.sin(share * sweep),
    v: radius * (1 - Math.cos(share * sweep)) - depth,
    lean: Math.tan(share * sweep),
  });
  return {
    tip: (share) => ({ u: share * corner, v: -depth, lean: 0 }),
    fillet,
    flank: (height) => ({ u: halfWidth(height), v: height, lean: 1 / Math.tan(alpha) }),
    flankStart: fillet(1).v,
  };
}

/** The place `along` the tangent and `out` along the normal from an arc of the curve, as `[x, y]` from the axle. */
export function beside(curve: PitchCurve, arc: number, out: number, along = 0): Vector {
  const { x, y, tx, ty } = curve.at(arc);
  return [x + along * tx + out * ty, y + along * ty - out * tx];
}

/** Where a point of the rack cuts the gap whose middle is at the arc `gap`. `side` is 1 ahead of it and −1 behind. */
export const cutBy = (curve: PitchCurve, gap: number, side: number, { u, v, lean }: RackPoint): Vector =>
  beside(curve, gap + side * (u + v * lean), v, -side * v * lean);

/** The arcs at the middles of the gaps. */
export const gapsOf = ({ teeth, module, phase }: Toothing): number[] =>
  Array.from({ length: teeth }, (_, n) => phase + (n + 0.5) * Math.PI * module);

/**
 * The teeth in few points, for a picture. The points lie on the true flanks, but an undercut is left out, so nothing has
 * to be clipped. On a circle of curvature κ the flank's height v reaches the tip, a above the pitch curve, where
 * `κv²/sin²α + 2v = κa² + 2a`, and it turns back at `v = −sin²α/κ`.
 */
export function sketchTeeth(curve: PitchCurve, toothing: Toothing, profile: Profile): Vector[] {
  const { module } = toothing;
  const rack = rackOf(module, profile);
  const sineSquared = Math.sin(toRadians(profile.pressureAngle)) ** 2;
  const sideOf = (gap: number, side: number): Vector[] => {
    const curvature = Math.max(0, curve.at(gap + side * module).curvature);
    const reach = ADDENDUM * module * (2 + curvature * ADDENDUM * module);
    const top = reach / (1 + Math.sqrt(1 + (curvature * reach) / sineSquared));
    const foot = Math.max(rack.flankStart, -sineSquared / curvature);
    const points = [rack.fillet(0.3), rack.flank(0.8 * foot), rack.flank(0.1 * top), rack.flank(top)];
    return points.map((point) => cutBy(curve, gap, side, point));
  };
  return gapsOf(toothing).flatMap((gap) => [...sideOf(gap, -1).reverse(), ...sideOf(gap, 1)]);
}
