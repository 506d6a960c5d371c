import { analyseCycle, equalSteps, lengthUnitOf, type Series } from '../../analysis/cycle.ts';
import { dhTables, rowName } from '../../analysis/denavit-hartenberg.ts';
import { drive } from '../../analysis/driving-laws.ts';
import type { FinishedDesign } from '../../design/design.ts';
import { changePoints } from '../../linkage/change-points.ts';
import { jointMotion } from '../../linkage/kinematics.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { angleAt, innerParameter, strokeAngles, withinStroke } from '../../linkage/timing.ts';
import { toRadians } from '../../numbers/vector.ts';
import { forcesOf } from '../../parts/forces.ts';
import type { Exported, ExportOptions } from '../exporter.ts';
import { writeCsv } from '../text.ts';

const USUAL_FRAMES = 360;
/** Enough for any use, and few enough that 120° is not written as 119.99999999999999. */
const DIGITS = 14;
/** Without it a spreadsheet takes UTF-8 for its own code page, and garbles a unit such as mm/s². */
const BYTE_ORDER_MARK = '\ufeff';

/** A value that is not finite leaves its cell empty, which every reader takes as missing. */
const cellOf = (value: number): number | string => (Number.isFinite(value) ? Number(value.toPrecision(DIGITS)) : '');

function writeSeries(columns: readonly Series[]): string {
  const header = columns.map(({ name, unit }) => (unit ? `${name} (${unit})` : name));
  return writeCsv([header, ...columns[0].values.map((_, n) => columns.map(({ values }) => cellOf(values[n])))]);
}

export function writeDh({ chosen: { linkage } }: FinishedDesign): Exported {
  const unit = lengthUnitOf(linkage);
  const header = ['table', 'joint', 'type', 'theta (deg)', `d (${unit})`, `a (${unit})`, 'alpha (deg)', 'sense'];
  const rows = dhTables(linkage).flatMap(({ name, rows }) =>
    rows.map((row, n) => {
      const type = row.joint === undefined ? 'fixed' : linkage.joints[row.joint].type;
      return [name, rowName(linkage, row, n), type, ...[row.theta, row.d, row.a, row.alpha, row.sense].map(cellOf)];
    }),
  );
  const convention =
    '# Standard (distal) Denavit-Hartenberg at home: a row is Rz(theta) Tz(d) Tx(a) Rx(alpha) with z on its joint';
  return { data: `${convention}\n${writeCsv([header, ...rows])}` };
}

/** The same frames as in the other formats: a cycle without its end, a stroke with both. */
function anglesOf(linkage: Linkage, { at, frames = USUAL_FRAMES }: ExportOptions): number[] {
  if (at) return at.map((t) => withinStroke(linkage, angleAt(linkage, innerParameter(linkage, t))));
  return equalSteps(strokeAngles(linkage), linkage.stroke && frames > 1 ? frames - 1 : frames).slice(0, frames);
}

export function writeAnalysis({ chosen: { linkage } }: FinishedDesign, options: ExportOptions): Exported {
  const cycle = analyseCycle(linkage, { angles: anglesOf(linkage, options), seconds: options.duration });
  return {
    data:
      BYTE_ORDER_MARK +
      writeSeries([
        cycle.angle,
        cycle.time,
        cycle.parameter,
        ...cycle.joints.flatMap(({ position, ratio }) => [position, ratio]),
        ...cycle.tracers.flatMap(({ coordinates, speed, acceleration }) => [...coordinates, speed, acceleration]),
        ...cycle.transmissions,
      ]),
  };
}

export function writeForces({ chosen: { linkage }, choices }: FinishedDesign, options: ExportOptions): Exported {
  const { angle, torque, joints, meshes, loading } = forcesOf(
    linkage,
    choices.parts,
    options,
    anglesOf(linkage, options),
  );
  const flat = 'Near a change point the forces grow without bound, and at one their cells are empty.';
  return {
    data: BYTE_ORDER_MARK + writeSeries([angle, torque, ...joints, ...meshes]),
    notes: [loading, ...(changePoints(linkage).length ? [flat] : [])],
  };
}

export function writeDrive({ chosen: { linkage } }: FinishedDesign, options: ExportOptions): Exported {
  const { between, law = between && 'rest-to-rest', duration, frames } = options;
  const { time, angle, motorSpeed, tracerSpeed, notes } = drive(linkage, {
    law,
    seconds: duration,
    steps: frames,
    between: between && [toRadians(between[0]), toRadians(between[1])],
  });
  const { name } = linkage.joints[linkage.driver];
  const sense = jointMotion(linkage, linkage.driver).ratio(0) > 0 ? 'counter-clockwise' : 'clockwise';
  const about = [`The motor sits at ${name}. Its angle counts ${sense} about that joint’s axis, from home.`];
  if (linkage.mobility > 1) about.push('The other joints need motors too: the analysis table gives their angles.');
  return { data: writeSeries([time, angle, motorSpeed, tracerSpeed]), notes: [...about, ...notes] };
}
