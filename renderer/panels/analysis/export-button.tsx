import type { JSX } from 'preact';
import type { ExportOptions } from '../../../core/files/exporter.ts';
import { exportJobs, saveExport } from '../../files/exports.ts';
import { finished } from '../../state/design.ts';
import { notifyError } from '../../state/notices.ts';
import { Button } from '../../ui/controls.tsx';

/** Saves one table as the panel shows it, without a visit to the export dialog. */
export function ExportButton(props: { format: string; label: string; options?: ExportOptions }): JSX.Element {
  async function save(): Promise<void> {
    const design = finished.value;
    const format = (await exportJobs.formats([])).find(({ name }) => name === props.format);
    if (design && format) await saveExport(format, await exportJobs.write([format.name, design, props.options ?? {}]));
  }
  return (
    <Button icon="download" label={props.label} disabled={!finished.value} onClick={() => save().catch(notifyError)} />
  );
}
