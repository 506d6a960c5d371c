import type { FinishedDesign } from '../../core/design/design.ts';
import type { Exported, Exporter, ExportOptions } from '../../core/files/exporter.ts';
import { EXPORTERS } from '../../core/files/exporters.ts';

export type Format = Omit<Exporter, 'write'>;

export const formats = (): Format[] => EXPORTERS.map(({ write: _, ...format }) => format);

export function write(name: string, design: FinishedDesign, options: ExportOptions): Exported {
  const exporter = EXPORTERS.find((format) => format.name === name);
  if (!exporter) throw new Error(`there is no format ${name}`);
  return exporter.write(design, options);
}
