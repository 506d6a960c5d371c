import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Exported } from '../../../core/files/exporter.ts';
import type { Format } from '../../files/exports.jobs.ts';
import { formatNumber } from '../../ui/format.ts';
import { Mesh } from './mesh.tsx';

const MOST_ROWS = 40;
const MOST_CHARACTERS = 12_000;

function Picture({ data, type, format }: { data: Exported['data']; type: string; format: Format }): JSX.Element {
  const address = useMemo(() => URL.createObjectURL(new Blob([data as BlobPart], { type })), [data]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return <img class={format.group === 'Parts' ? `paper ${format.extension}` : ''} src={address} alt={format.title} />;
}

/** The content security policy allows no frames, so a page is shown as a picture of its first A4 sheet. */
const firstPage = (html: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="794" height="1123"><foreignObject width="100%" height="100%">${html.slice(html.indexOf('\n'))}</foreignObject></svg>`;

const isNumber = (cell: string): boolean => cell !== '' && Number.isFinite(Number(cell));

function Table({ text }: { text: string }): JSX.Element {
  const { data, meta } = Papa.parse<string[]>(text, { delimiter: ',', preview: MOST_ROWS, skipEmptyLines: true });
  const [head, ...rows] = data;
  const cell = (value: string, n: number): JSX.Element => {
    const numeric = isNumber(value);
    return (
      <td key={n} class={numeric ? 'numeric' : ''}>
        {numeric ? formatNumber(Number(value), 6) : value}
      </td>
    );
  };
  return (
    <table class="table">
      <thead>
        <tr>
          {head.map((name, n) => (
            <th key={n} class={rows.some((row) => isNumber(row[n])) ? 'numeric' : ''}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, n) => (
          <tr key={n}>{row.map(cell)}</tr>
        ))}
        {meta.truncated && (
          <tr>
            <td>…</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}

function filesIn(archive: Uint8Array): string[] {
  const names: string[] = [];
  unzipSync(archive, {
    filter: ({ name }) => {
      names.push(name);
      return false;
    },
  });
  return names;
}

export function Preview({ format, exported: { data } }: { format: Format; exported: Exported }): JSX.Element {
  if (format.mediaType.startsWith('image/')) return <Picture data={data} type={format.mediaType} format={format} />;
  if (format.extension === 'zip' && typeof data !== 'string') return <pre>{filesIn(data).join('\n')}</pre>;
  if (typeof data !== 'string') return <Mesh bytes={data} />;
  if (format.extension === 'html') return <Picture data={firstPage(data)} type="image/svg+xml" format={format} />;
  if (format.extension === 'csv') return <Table text={data} />;
  return <pre>{data.length > MOST_CHARACTERS ? `${data.slice(0, MOST_CHARACTERS)}…` : data}</pre>;
}
