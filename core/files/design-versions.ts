import type { Design } from '../design/design.ts';
import { FACTOR_KINDS } from '../linkage/linkage.ts';

export const NEWEST_VERSION = 2;

type Stored = Record<string, unknown>;

/** Each takes a file from its version to the next. Format 2 only adds to format 1, so nothing has to change. */
const MIGRATIONS: Record<number, (stored: Stored) => Stored> = {
  1: (stored) => stored,
};

export const isKnownVersion = (version: unknown): version is number =>
  typeof version === 'number' && (version === NEWEST_VERSION || version in MIGRATIONS);

/** A stored design in the newest format. */
export const migrated = (stored: Stored, version: number): Stored =>
  version === NEWEST_VERSION ? { ...stored, version } : migrated(MIGRATIONS[version](stored), version + 1);

/** All that a reader of format 1 acts on. These lists never grow. */
const FORMAT_1 = {
  drafts: {
    motion: ['formula', 'range', 'cofactor', 'factorization'],
    curve: ['formula', 'range'],
    trace: ['points', 'closed', 'tolerance', 'smooth', 'maxLinks'],
    poses: ['poses', 'tolerance', 'keepOrder'],
    points: ['points'],
    chain: ['joints', 'tracer'],
  } as Partial<Record<string, string[]>>,
  kinds: ['auto', ...FACTOR_KINDS] as string[],
  choices: ['linkage', 'leastLength', 'groundRegion', 'tracers', 'driver', 'ranking', 'parts'],
  parts: [
    ...['size', 'width', 'thickness', 'pin', 'clearance', 'kerf', 'washer', 'sheetWidth', 'sheetHeight'],
    ...['singlePlates', 'clearPen'],
  ],
};

const holdsOnly = (fields: object, known: readonly string[]): boolean =>
  Object.entries(fields).every(([name, value]) => value === undefined || known.includes(name));

/** The oldest format that holds the design whole, so that older releases open whatever they can. */
export function versionFor({ draft, choices, chosen, picture }: Design): number {
  const { kind, ...fields } = draft;
  const draftFields = FORMAT_1.drafts[kind];
  const fitsFormat1 =
    !picture &&
    draftFields !== undefined &&
    holdsOnly(fields, draftFields) &&
    holdsOnly(choices, FORMAT_1.choices) &&
    holdsOnly(choices.parts ?? {}, FORMAT_1.parts) &&
    FORMAT_1.kinds.includes(choices.linkage ?? 'auto') &&
    (!chosen ||
      (FORMAT_1.kinds.includes(chosen.linkage.kind) &&
        chosen.recipe !== undefined &&
        !chosen.linkage.joints.some((joint) => 'multiple' in joint)));
  return fitsFormat1 ? 1 : 2;
}
