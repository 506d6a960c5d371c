import type { Series } from '../analysis/cycle.ts';
import type { Reactions } from '../analysis/statics.ts';
import { jointForce, staticsAt } from '../analysis/statics.ts';
import { Failure } from '../failure.ts';
import type { Point } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { kinematicsOf } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { outputLink } from '../linkage/linkage.ts';
import { add, clamp, normalize, scale, subtract, toDegrees } from '../numbers/vector.ts';
import { listed } from '../wording.ts';
import type { Loading } from './loading.ts';
import { DENSITIES, USUAL_DRAG } from './loading.ts';
import { slideSpanOf } from './machine/hardware.ts';
import { machineOf } from './machine/index.ts';
import { massesOf } from './mass.ts';
import type { PartSettings } from './settings.ts';
import { partSettings } from './settings.ts';
import { isStacked } from './stack/stack.ts';
import { sizingOf } from './verdict/motion-checks.ts';

const NEWTONS_A_GRAM = 9.80665e-3;
/** In radians: the step by which the pen's direction is found. */
const DIFFERENCE_STEP = 1e-5;

/** Where the motor does not hold the linkage, as at a change point, the values are not finite. */
export interface Forces {
  angle: Series;
  torque: Series;
  /** In the order of the linkage's joints, and of its meshes. */
  joints: Series[];
  meshes: Series[];
  /** One sentence on what was loaded. */
  loading: string;
}

function checkLoading(linkage: Linkage, { load = [0, 0], drag = 0, upright, density = 1 }: Loading): void {
  if (load.length !== 2 || ![...load, drag, density].every(Number.isFinite) || drag < 0 || density <= 0) {
    throw new Failure(
      'input',
      'That loading cannot be used.',
      'Give a load of two numbers, a drag of 0 or more, and a density above 0.',
    );
  }
  if (upright && !isStacked(linkage)) {
    throw new Failure('input', 'Only the parts of a planar machine are weighed.', 'Leave the weight out (--upright).');
  }
}

/** The motor's torque and the force in each pin and mesh, at these driving angles, with no friction and no inertia. */
export function forcesOf(
  linkage: Linkage,
  parts: Partial<PartSettings> | undefined,
  loading: Loading,
  angles: readonly number[],
): Forces {
  checkLoading(linkage, loading);
  const { load, upright, drag = load || upright ? 0 : USUAL_DRAG, density = DENSITIES.plywood } = loading;
  const settings = partSettings(parts);
  const { scale: millimetres } = sizingOf(linkage, settings);
  const masses = upright ? massesOf(machineOf(linkage, settings), density).filter(({ link }) => link > 0) : [];
  const { movePoint } = GEOMETRIES[linkage.geometry];
  const { trace, parameterAt, range } = kinematicsOf(linkage);
  const penAt = (angle: number): Point =>
    trace(parameterAt(linkage.stroke ? clamp(angle, ...range) : angle), linkage.tracers[0]);
  const reactions = angles.map((angle) => {
    const { frame, balance } = staticsAt(linkage, angle, slideSpanOf(settings) / millimetres);
    const backwards = normalize(subtract(penAt(angle - DIFFERENCE_STEP), penAt(angle + DIFFERENCE_STEP)));
    const force = add(scale(backwards, drag), [...(load ?? [0, 0]), 0]);
    const weights = masses.map(({ link, centre: [x, y], grams }) => ({
      link,
      point: movePoint(frame.poses[link], [x / millimetres, y / millimetres, 1]),
      force: [0, -grams * NEWTONS_A_GRAM, 0],
    }));
    return balance([{ link: outputLink(linkage), point: frame.tracers[0], force }, ...weights]);
  });
  const series = (name: string, unit: string, of: (found: Reactions) => number): Series => ({
    name,
    unit,
    values: reactions.map((found) => (found ? of(found) : Number.NaN)),
  });
  const grams = Math.round(masses.reduce((sum, mass) => sum + mass.grams, 0));
  const loads = [
    drag > 0 && `a drag of ${drag} N at the pen`,
    load && `a force of (${load.join(', ')}) N on the pen`,
    upright && `the weight of ${grams} g of moving parts`,
  ].filter((words) => typeof words === 'string');
  return {
    angle: { name: 'driving angle', unit: 'deg', values: angles.map(toDegrees) },
    torque: series('motor torque', 'N·mm', ({ torque }) => torque * millimetres),
    joints: linkage.joints.map((joint, n) =>
      series(`${joint.name} force`, 'N', ({ joints }) => jointForce(joint, ...joints[n])),
    ),
    meshes: (linkage.meshes ?? []).map(({ name }, n) =>
      series(`${name} force`, 'N', ({ meshes }) => Math.abs(meshes[n])),
    ),
    loading: `For ${listed(loads) || 'no load'}, turning slowly and without friction.`,
  };
}
