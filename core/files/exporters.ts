import type { Design } from '../design/design.ts';
import { Failure } from '../failure.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { BUILD_EXPORTER } from './build.ts';
import type { Exported, Exporter, ExportOptions } from './exporter.ts';
import { TABLE_EXPORTERS } from './joint-table.ts';
import { PART_EXPORTERS } from './parts/index.ts';
import { PICTURE_EXPORTERS } from './pictures/index.ts';
import { PROGRAM_EXPORTERS } from './programs/index.ts';

export const EXPORTERS: readonly Exporter[] = [
  ...TABLE_EXPORTERS,
  ...PART_EXPORTERS,
  BUILD_EXPORTER,
  ...PROGRAM_EXPORTERS,
  ...PICTURE_EXPORTERS,
];

/** The design in one of the formats of `EXPORTERS`. Nothing is written anywhere. */
export function exportDesign(design: Design, format: string, options: ExportOptions = {}): Exported {
  const { chosen } = design;
  if (!chosen) throw new Failure('input', 'This design has no linkage yet.', 'Open it, and finish its draft.');
  const { geometry } = chosen.linkage;
  const suitable = EXPORTERS.filter(({ geometries }) => geometries?.includes(geometry) ?? true);
  const exporter = suitable.find(({ name }) => name === format);
  if (exporter) return exporter.write({ ...design, chosen }, options);
  const known = EXPORTERS.some(({ name }) => name === format);
  const reason = known
    ? `The format ${format} is not for a linkage ${GEOMETRIES[geometry].place}.`
    : `There is no format “${format}”.`;
  throw new Failure('input', reason, `Choose one of ${suitable.map(({ name }) => name).join(', ')}.`);
}
