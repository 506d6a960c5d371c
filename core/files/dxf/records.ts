import { Failure } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';

const SAVE_AGAIN = 'Save it again from your CAD program as ASCII DXF.';

/** A group code with its value. */
export type Group = [code: number, value: number | string];

/** The groups from one code 0 to the next: an entity, a table's entry, or the head of a section. */
export interface DxfRecord {
  type: string;
  groups: Group[];
  line: number;
  /** A value that is no number. It matters only in a record that is used. */
  fault?: Failure;
}

export const damaged = (reason: string, line?: number): Failure =>
  new Failure('input', `The DXF is damaged: ${reason}.`, SAVE_AGAIN, line ? { line } : undefined);

/** Handles, class markers, comments and other programs' data. */
const isBookkeeping = (code: number): boolean => code === 5 || code === 100 || code >= 300;
const isNumeric = (code: number): boolean => (code >= 10 && code < 100) || (code >= 210 && code < 240) || code === 290;

export const numberIn = ({ groups }: DxfRecord, code: number, otherwise = 0): number =>
  (groups.find((group) => group[0] === code)?.[1] as number | undefined) ?? otherwise;
export const textIn = ({ groups }: DxfRecord, code: number): string =>
  (groups.find((group) => group[0] === code)?.[1] as string | undefined) ?? '';

/** Every point whose x has this code. Its y and z follow, with codes higher by 10 and 20. */
export function pointsIn({ groups }: DxfRecord, code: number): number[][] {
  const points: number[][] = [];
  for (const [other, value] of groups) {
    if (other === code) points.push([value as number, 0, 0]);
    else if (points.length > 0 && (other === code + 10 || other === code + 20))
      points[points.length - 1][(other - code) / 10] = value as number;
  }
  return points;
}

/**
 * The records up to EOF, one at a time. The dxf package would split the whole text at once, which takes several times
 * the memory, loses the line numbers, and reads “1,5” as 1.
 */
export function* recordsOf(text: string): Generator<DxfRecord> {
  const newline = text.includes('\n') ? '\n' : '\r';
  let [at, line] = [0, 0];
  const nextLine = (): string => {
    const found = text.indexOf(newline, at);
    const content = text.slice(at, found < 0 ? text.length : found);
    at += content.length + 1;
    line++;
    return content.trim();
  };
  let record: DxfRecord | undefined;
  while (at < text.length) {
    const word = nextLine();
    if (word === '') continue;
    const code = Number(word);
    if (!Number.isInteger(code)) throw damaged(`“${word.slice(0, 20)}” stands where a group code belongs`, line);
    const value = nextLine();
    if (code === 0) {
      if (record) yield record;
      record = { type: value.toUpperCase(), groups: [], line };
      if (record.type === 'EOF') return;
    } else if (record && !isBookkeeping(code)) {
      // Programs that follow the computer's language write a decimal comma. None writes a thousands separator.
      const number = isNumeric(code)
        ? Number(value.includes(',') ? value.replace(',', '.') : value || Number.NaN)
        : undefined;
      if (number !== undefined && !Number.isFinite(number))
        record.fault ??= damaged(`“${value.slice(0, 20)}” is not a number`, line);
      checkLimit('dxfGroups', record.groups.push([code, number ?? value]), 'Simplify it in your CAD program.', {
        line: record.line,
      });
    }
  }
  if (record?.type !== 'ENDSEC') throw damaged('it ends in the middle of a section', line);
}
