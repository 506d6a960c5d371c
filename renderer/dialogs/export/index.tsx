import './export.css';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { DEFAULT_SECONDS } from '../../../core/analysis/cycle.ts';
import { usualMove } from '../../../core/analysis/driving-laws.ts';
import type { FinishedDesign } from '../../../core/design/design.ts';
import type { FailureReport } from '../../../core/failure.ts';
import type { Exported, ExportOptions } from '../../../core/files/exporter.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { toDegrees } from '../../../core/numbers/vector.ts';
import type { Format } from '../../files/exports.jobs.ts';
import { allFormats, produce, saveExport } from '../../files/exports.ts';
import { finished } from '../../state/design.ts';
import { closeDialog, exportFormat } from '../../state/layout.ts';
import { angle } from '../../state/playback.ts';
import { theme } from '../../state/preferences.ts';
import { Button, Message } from '../../ui/controls.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { formatNumber } from '../../ui/format.ts';
import { reportOf } from '../../worker/failures.ts';
import { useJob } from '../../worker/use-job.ts';
import { OptionField } from './options.tsx';
import { Preview } from './preview.tsx';

const GROUPS: readonly Format['group'][] = ['Tables', 'Parts', 'Pictures', 'Programs'];
/** Formats that a page cannot show, or that take long to make, are previewed by one that holds the same. */
const STAND_INS: Record<string, string> = { dxf: 'parts-svg', gif: 'png', mp4: 'png', webm: 'png' };
const PREVIEW_PAUSE_MS = 60;

/** What the user has set stays for the next export. */
const chosenOptions = signal<ExportOptions>({ width: 960, height: 720, duration: DEFAULT_SECONDS });

function optionsFor(format: Format, linkage: Linkage, chosen: ExportOptions): ExportOptions {
  const [from, to] = usualMove(linkage).map((end) => Number(toDegrees(end).toFixed(6)));
  const usual = { theme: theme.peek(), angle: Math.round(toDegrees(angle.peek())), between: [from, to] };
  const all = { ...usual, ...chosen };
  const names = format.options.filter((name) => name !== 'between' || chosen.law === 'rest-to-rest');
  return Object.fromEntries(names.map((name) => [name, all[name]]));
}

async function preview(
  [format, design, options]: [Format, FinishedDesign, ExportOptions],
  { signal = new AbortController().signal }: { signal?: AbortSignal } = {},
): Promise<{ format: Format; exported: Exported }> {
  return { format, exported: await produce(format, design, options, { signal, progress() {} }) };
}

function sizeOf({ data }: Exported): string {
  const kilobytes = new Blob([data as BlobPart]).size / 1000;
  return kilobytes < 1000 ? `${formatNumber(kilobytes, 2)} kB` : `${formatNumber(kilobytes / 1000, 2)} MB`;
}

function Sheet({ format, shownAs, design }: { format: Format; shownAs: Format; design: FinishedDesign }): JSX.Element {
  const options = useMemo(
    () => optionsFor(format, design.chosen.linkage, chosenOptions.value),
    [format, design, chosenOptions.value],
  );
  const { value, busy, failure } = useJob(preview, [shownAs, design, options], PREVIEW_PAUSE_MS);
  const [done, setDone] = useState<number>();
  const [fault, setFault] = useState<FailureReport>();
  const controller = useRef<AbortController>(null);
  useEffect(() => () => controller.current?.abort(), []);
  const ready = shownAs === format && !busy && !failure ? value?.exported : undefined;

  async function save(): Promise<void> {
    controller.current = new AbortController();
    const { signal } = controller.current;
    setFault(undefined);
    setDone(0);
    try {
      const exported = ready ?? (await produce(format, design, options, { signal, progress: setDone }));
      if (!signal.aborted && (await saveExport(format, exported))) closeDialog();
    } catch (error) {
      if (!signal.aborted) setFault(reportOf(error));
    }
    setDone(undefined);
  }

  const problem = fault ?? failure;
  const change = (next: ExportOptions): void => {
    chosenOptions.value = { ...chosenOptions.value, ...next };
  };
  return (
    <div class="export-sheet">
      <p>{format.description}</p>
      <div class="export-options">
        {format.options.map((name) => (
          <OptionField key={name} name={name} options={options} onChange={change} />
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do. */}
      <figure class="export-preview" aria-label="Preview" aria-busy={busy} tabIndex={0}>
        {value && !failure && <Preview {...value} />}
      </figure>
      {problem && (
        <Message tone="problem">
          {problem.reason} {problem.remedy}
        </Message>
      )}
      {!problem && Boolean(value?.exported.notes?.length) && <Message>{value?.exported.notes?.join(' ')}</Message>}
      <div class="export-foot">
        <span class="hint spacer">{ready && sizeOf(ready)}</span>
        {done !== undefined && <progress aria-label="Export" value={done || undefined} />}
        <Button
          variant={done === undefined ? 'primary' : undefined}
          icon={done === undefined ? 'download' : undefined}
          onClick={() => (done === undefined ? save() : controller.current?.abort())}
        >
          {done === undefined ? `Save ${format.extension.toUpperCase()}` : 'Cancel'}
        </Button>
      </div>
    </div>
  );
}

function FormatList({ formats, chosen }: { formats: readonly Format[]; chosen: Format }): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => list.current?.querySelector<HTMLElement>(':checked')?.focus(), []);
  return (
    <div ref={list} class="export-formats" role="radiogroup" aria-label="Format">
      {GROUPS.filter((name) => formats.some(({ group }) => group === name)).map((name) => (
        <div key={name}>
          <h3 class="side-title">{name}</h3>
          {formats
            .filter(({ group }) => group === name)
            .map((format) => (
              <label key={format.name}>
                <input
                  type="radio"
                  name="format"
                  value={format.name}
                  checked={format === chosen}
                  onChange={() => {
                    exportFormat.value = format.name;
                  }}
                />
                {format.title}
                <small>{format.extension}</small>
              </label>
            ))}
        </div>
      ))}
    </div>
  );
}

export function ExportDialog(): JSX.Element {
  const { value: all = [], failure } = useJob(allFormats, []);
  const design = finished.value;
  const formats = all.filter(({ geometries }) => design && (geometries?.includes(design.geometry) ?? true));
  const named = (name: string): Format | undefined => formats.find((format) => format.name === name);
  const format = named(exportFormat.value) ?? formats.at(0);
  return (
    <Dialog class="export" title="Export" onClose={closeDialog}>
      {design && format && (
        <div class="export-body">
          <FormatList formats={formats} chosen={format} />
          <Sheet key={format.name} format={format} shownAs={named(STAND_INS[format.name]) ?? format} design={design} />
        </div>
      )}
      {!design && <p class="dialog-body muted">The draft has no linkage to export yet.</p>}
      {failure && <Message tone="problem">{failure.reason}</Message>}
    </Dialog>
  );
}
