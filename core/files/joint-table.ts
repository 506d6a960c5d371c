import type { FinishedDesign } from '../design/design.ts';
import { type GearTable, gearTable } from '../design/gear-table.ts';
import { type JointRow, jointTable } from '../design/report.ts';
import { accuracyOf } from '../design/tolerance.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { checkLimit } from '../limits.ts';
import { changePoints } from '../linkage/change-points.ts';
import { frameAt } from '../linkage/frames.ts';
import { grashofType } from '../linkage/grashof.ts';
import { draftParameter, innerParameter, sampleParameters } from '../linkage/timing.ts';
import { toDegrees } from '../numbers/vector.ts';
import type { Exported, Exporter, ExportOptions } from './exporter.ts';
import { writeJson } from './json.ts';
import { writeCsv } from './text.ts';

const DEFAULT_FRAMES = 36;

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
    frames: parameters.map((s, n) => {
      const { t, angle, axes, tracers } = frameAt(linkage, s);
      return {
        t: at?.[n] ?? t,
        angle: toDegrees(angle),
        axes,
        tracer: tracers[0],
        ...(tracers.length > 1 && { tracers }),
      };
    }),
  };
  return { data: writeJson(report) };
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
