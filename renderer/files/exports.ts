import type { FinishedDesign } from '../../core/design/design.ts';
import type { Exported, ExportOptions } from '../../core/files/exporter.ts';
import { RENDERED_EXPORTERS } from '../pictures/index.tsx';
import { platform } from '../platform/index.ts';
import { finished } from '../state/design.ts';
import { notify } from '../state/notices.ts';
import { jobsOf } from '../worker/jobs.ts';
import { fileStem } from './document.ts';
import type { Format } from './exports.jobs.ts';

export const exportJobs = jobsOf<typeof import('./exports.jobs.ts')>('exports');

/** The core's formats, then those that need a browser to draw them. */
export const allFormats = async (): Promise<Format[]> => [...(await exportJobs.formats([])), ...RENDERED_EXPORTERS];

export function produce(
  format: Format,
  design: FinishedDesign,
  options: ExportOptions,
  control: { signal: AbortSignal; progress(share: number): void },
): Promise<Exported> {
  const rendered = RENDERED_EXPORTERS.find(({ name }) => name === format.name);
  return rendered
    ? rendered.render(design, options, control)
    : exportJobs.write([format.name, design, options], control);
}

/** Nothing is written until the whole file is ready. Tells whether it was saved. */
export async function saveExport(format: Format, { data }: Exported): Promise<boolean> {
  const name = `${fileStem()}${format.name === format.extension ? '' : `-${format.name}`}.${format.extension}`;
  const saved = await platform.exportFile(name, data, format.mediaType);
  if (saved) notify({ text: `Exported ${name}.` });
  return saved;
}

export async function saveJointTable(): Promise<void> {
  const design = finished.value;
  const format = (await allFormats()).find(({ name }) => name === 'csv');
  if (design && format) await saveExport(format, await exportJobs.write([format.name, design, {}]));
}
