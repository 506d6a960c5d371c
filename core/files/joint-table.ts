import type { FinishedDesign } from '../design/design.ts';
import { type GearTable, gearTable } from '../design/gear-table.ts';
import { type JointRow, jointTable } from '../design/report.ts';
import { accuracyOf } from '../design/tolerance.ts';
import { Failure, orFailure } from '../failure.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { checkLimit } from '../limits.ts';
import { changePoints } from '../linkage/change-points.ts';
import type { Frame } from '../linkage/frames.ts';
import { frameAt } from '../linkage/frames.ts';
import { grashofType } from '../linkage/grashof.ts';
import { kinematicsOf } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import {
  angleAt,
  draftParameter,
  innerParameter,
  parameterAt,
  sampleParameters,
  withinStroke,
} from '../linkage/timing.ts';
import { toDegrees } from '../numbers/vector.ts';
import type { Exported, Exporter, ExportOptions } from './exporter.ts';
import { writeJson } from './json.ts';
import { writeCsv } from './text.ts';

const DEFAULT_FRAMES = 36;

/** A rocker cannot pass its dead points. Beyond them it stands at the nearer end of its stroke. */
function reachedFrame(linkage: Linkage, s: number): { frame: Frame; stopped: boolean } {
  const frame = orFailure(() => frameAt(linkage, s));
  if (!(frame instanceof Failure)) return { frame, stopped: false };
  const { stroke, period } = kinematicsOf(linkage);
  const angle = withinStroke(linkage, angleAt(linkage, s));
  if (angle <= stroke[1]) throw frame;
  const end = angle - stroke[1] < stroke[0] + period - angle ? stroke[1] : stroke[0];
  return { frame: frameAt(linkage, parameterAt(linkage, end)), stopped: true };
}

function writeReport(
  { name, draft, choices, chosen }: FinishedDesign,
  { frames = DEFAULT_FRAMES, at }: ExportOptions,
): Exported {
  const { linkage, figures, notes } = chosen;
  const count = at?.length ?? frames;
  checkLimit('frames', count, 'Ask for fewer frames.');
  checkLimit('framePositions', count * linkage.joints.length, 'Ask for fewer frames.');
  const parameters = at?.map((t) => innerParameter(linkage, t)) ?? sampleParameters(linkage, frames);
  const { joints, links } = jointTable(linkage);
  const accuracy = accuracyOf(draft, figures);
  const reached = parameters.map((s) => reachedFrame(linkage, s));
  const report = {
    name,
    geometry: linkage.geometry,
    linkage: linkage.kind,
    mobility: linkage.mobility,
    grashof: grashofType(linkage),
    driver: joints[linkage.driver].name,
    figures,
    ...(accuracy && { tolerance: accuracy.tolerance, missed: accuracy.missed }),
    notes,
    substitution: linkage.substitution,
    links,
    joints: joints.map((joint) => ({ ...joint, factor: joint.factor?.map(String) })),
    ...gearTable(linkage, choices.parts),
    targets: (linkage.targets ?? []).map((s) => ({ t: draftParameter(linkage, s) })),
    changePoints: changePoints(linkage).map(({ angle, s, cell }) => ({
      t: draftParameter(linkage, s),
      angle: toDegrees(angle),
      joints: linkage.cells[cell].map((joint) => joints[joint].name),
    })),
    frames: reached.map(({ frame: { t, angle, axes, tracers }, stopped }, n) => {
      return {
        ...(stopped ? { t, asked: at?.[n] } : { t: at?.[n] ?? t }),
        angle: toDegrees(angle),
        axes,
        tracer: tracers[0],
        ...(tracers.length > 1 && { tracers }),
      };
    }),
  };
  const beyond = at?.filter((_, n) => reached[n].stopped) ?? [];
  const stops = `The linkage cannot reach t = ${beyond.join(', ')}: it meets a dead point first. Those frames stand at the nearer end of its stroke, and have a field “asked”.`;
  return { data: writeJson(report), ...(beyond.length > 0 && { notes: [stops] }) };
}

type Cell = string | number;

/** Geared linkages have more columns, and a row for each gear and each mesh. A mesh's length is that between its axles. */
function withGears([header, ...rows]: Cell[][], joints: readonly JointRow[], { gears, meshes }: GearTable): Cell[][] {
  const columns = [
    ...header,
    'multiple',
    'teeth',
    'module (mm)',
    'eccentricity',
    'least radius (mm)',
    'greatest radius (mm)',
  ];
  const row = (start: Cell[], from: number, end: Cell[]): Cell[] =>
    columns.map((_, n) => start[n] ?? end[n - from] ?? '');
  return [
    columns,
    ...rows.map((cells, n) => row(cells, header.length, [joints[n]?.multiple ?? ''])),
    ...gears.map(({ name, shape, joint, link, teeth = '', module = '', eccentricity, leastRadius, greatestRadius }) =>
      row(['gear', name, shape, joint, link], header.length + 1, [
        teeth,
        module,
        eccentricity,
        leastRadius,
        greatestRadius,
      ]),
    ),
    ...meshes.map(({ name, gears: mates, distance, ratio }) =>
      row(['mesh', name, '', ...mates], header.length - 2, [distance, '', ratio]),
    ),
  ];
}

/** One row for each joint, then one for each span of a link: a single header suits every reader of CSV. */
function writeTable({ choices, chosen: { linkage } }: FinishedDesign): Exported {
  const { pointColumns, lengthUnit, axisColumns } = GEOMETRIES[linkage.geometry];
  const { joints, links } = jointTable(linkage);
  const measured = (column: string): string => (lengthUnit ? `${column} (${lengthUnit})` : column);
  const place = [...pointColumns.map(measured), ...axisColumns.map((column) => `axis ${column}`), 'factor'];
  const rows = [
    ['record', 'name', 'type', 'from', 'to', ...place, measured('length'), 'angle (deg)'],
    ...joints.map(({ name, type, links: ends, centre, axis, formula = '' }) => {
      return ['joint', name, type, ...ends, ...(centre ?? pointColumns.map(() => '')), ...axis, formula, '', ''];
    }),
    ...links.flatMap(({ name, role, joints: carried, spans }) =>
      (spans.length > 0 ? spans : [{ joints: [carried[0], ''] }]).map(
        (span: { joints: string[]; length?: number; angle?: number }) => {
          return ['link', name, role, ...span.joints, ...place.map(() => ''), span.length ?? '', span.angle ?? ''];
        },
      ),
    ),
  ];
  const gears = gearTable(linkage, choices.parts);
  const all = gears ? withGears(rows, joints, gears) : rows;
  // Spreadsheets guess the encoding of a file with no mark: keep to ASCII, which formulas read back just as well.
  return {
    data: writeCsv(all.map((row) => row.map((cell, n) => (n === place.length + 4 ? inAscii(String(cell)) : cell)))),
  };
}

const inAscii = (formula: string): string => formula.replaceAll('−', '-').replaceAll('ε', ' eps ').replace(/ +/g, ' ');

export const TABLE_EXPORTERS: Exporter[] = [
  {
    name: 'csv',
    title: 'Joint table',
    description: 'Each joint’s links, place and factor, and each link’s lengths and angles, for a spreadsheet.',
    group: 'Tables',
    extension: 'csv',
    mediaType: 'text/csv',
    options: [],
    write: writeTable,
  },
  {
    name: 'json',
    title: 'Joint table and frames',
    description: 'The joint table, the change points and every joint’s axis frame by frame, for your own programs.',
    group: 'Tables',
    extension: 'json',
    mediaType: 'application/json',
    options: ['frames', 'at'],
    write: writeReport,
  },
];
