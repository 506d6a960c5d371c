import type { Linkage } from '../linkage/linkage.ts';
import { sampleAngles } from '../linkage/timing.ts';
import { toDegrees, type Vector } from '../numbers/vector.ts';
import { machineOf } from '../parts/machine/index.ts';
import type { Machine } from '../parts/machine/machine.ts';
import { distinctNames } from '../parts/machine/parts.ts';
import { mechanismOf, type PlanarPose, poseAt, posed } from '../parts/motion/mechanism.ts';
import { type Contour, flattenedWithin } from '../parts/shapes/outline.ts';
import type { Exporter } from './exporter.ts';

const USUAL_FRAMES = 72;
/** How far a chord may stray from its arc, in millimetres. */
const CHORD_ERROR = 0.01;

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits)) || 0;

/** The displacement that leads from the first pose to the second, as `x, y, degrees`. */
function relativePose([c0, s0, x0, y0]: PlanarPose, [c1, s1, x1, y1]: PlanarPose): number[] {
  const [cos, sin] = [c1 * c0 + s1 * s0, s1 * c0 - c1 * s0];
  const [x, y] = posed([cos, sin, x1, y1], [-x0, -y0]);
  return [x, y, toDegrees(Math.atan2(sin, cos))].map((value) => rounded(value, 8));
}

/** The machine in the position of the first frame, and how each link moves on from there. */
export function buildReport(linkage: Linkage, machine: Machine, frames = USUAL_FRAMES) {
  const mechanism = mechanismOf(linkage, machine.scale);
  const angles = sampleAngles(linkage, frames);
  const bodies = linkage.links.map(({ name }) => name);
  const first = bodies.map((_, link) => poseAt(mechanism, link, angles[0]));
  const place = (link: number, point: Vector): number[] =>
    posed(first[link], point)
      .slice(0, 2)
      .map((value) => rounded(value, 5));
  const line = (link: number, contour: Contour) => flattenedWithin(contour, CHORD_ERROR).map((at) => place(link, at));
  const names = distinctNames(machine.parts);
  return {
    ground: bodies[0],
    parts: machine.parts.map(({ kind, link, layer, outline, windows, holes }, n) => ({
      ...{ name: names[n], kind, body: bodies[link], layer, outline: line(link, outline) },
      windows: windows.map((window) => line(link, window)),
      holes: holes.map(({ centre, diameter }) => ({ centre: place(link, centre), diameter: rounded(diameter, 5) })),
    })),
    pins: machine.pins.map(({ name, link, centre, diameter, layers, role, hardware }) => ({
      ...{ name, body: bodies[link], centre: place(link, centre), diameter: rounded(diameter, 5), layers },
      role: role === 'leg' ? 'post' : role,
      hardware: hardware.map((item) => item.name),
    })),
    meshes: machine.meshes.map((mesh) => mesh.map((gear) => names[gear])),
    frames: angles.map((angle) => ({
      angle: rounded(toDegrees(angle), 8),
      poses: Object.fromEntries(
        bodies.map((body, link) => [body, relativePose(first[link], poseAt(mechanism, link, angle))]),
      ),
    })),
  };
}

export const BUILD_EXPORTER: Exporter = {
  name: 'build',
  title: 'Assembled machine (JSON)',
  description: 'Every part and pin in its place, and each link’s pose in each frame, for your own checks and programs.',
  group: 'Parts',
  extension: 'json',
  mediaType: 'application/json',
  geometries: ['planar'],
  options: ['frames'],
  write({ chosen: { linkage }, choices }, { frames }) {
    return { data: `${JSON.stringify(buildReport(linkage, machineOf(linkage, choices.parts), frames))}\n` };
  },
};
