import type { Design } from '../design/design.ts';
import { faultyField, misfitField } from '../design/request.ts';
import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { rigidityError } from '../linkage/verify.ts';
import { TOLERANCES } from '../tolerances.ts';
import { brokenField, designSchema } from './design-schema.ts';
import { isKnownVersion, migrated, NEWEST_VERSION, versionFor } from './design-versions.ts';
import { writeJson } from './json.ts';

const FORMAT = 'linkwright';

export function writeDesign(design: Design): string {
  const { name, geometry, draft, choices, chosen, picture } = design;
  return writeJson({ format: FORMAT, version: versionFor(design), name, geometry, draft, choices, chosen, picture });
}

function damaged(cause: string): Failure {
  return new Failure('input', `The design is damaged: ${cause}.`, 'Restore an earlier copy, or make the design again.');
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    throw damaged(text.trim() ? 'it is cut short, or is no JSON' : 'the file is empty');
  }
}

function closes(linkage: Linkage): boolean {
  try {
    // Another machine may round a little differently from the one that saved it.
    return rigidityError(linkage) <= 10 * TOLERANCES.rigidity;
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}

/** The stored linkage comes back as it was saved, after a check that it still closes. */
export function readDesign(text: string): Design {
  checkLimit('fileBytes', text.length, 'Open a smaller design.');
  const data = parsed(text) as { format?: unknown; version?: unknown } | null;
  if (data?.format !== FORMAT) {
    throw new Failure('input', 'This is not a Linkwright design.', 'Open a file that ends in .linkwright.');
  }
  if (typeof data.version === 'number' && data.version > NEWEST_VERSION) {
    const reason = `A newer Linkwright saved this design, in format ${data.version}; this one reads up to ${NEWEST_VERSION}.`;
    throw new Failure('input', reason, 'Update Linkwright to open it.');
  }
  if (!isKnownVersion(data.version)) throw damaged('its format version is missing');
  const result = designSchema.safeParse(migrated(data, data.version));
  if (!result.success) throw damaged(`${faultyField(result.error)} is missing or not valid`);
  const design: Design = result.data;
  checkLimit(
    'pictureBytes',
    design.picture?.data.length ?? 0,
    'Take the picture out of the file, and add it in the app.',
  );
  const misfit = misfitField(design);
  if (misfit) throw damaged(`${misfit} does not suit its geometry`);
  const linkage = design.chosen?.linkage;
  if (!linkage) return design;
  const broken = brokenField(linkage);
  if (broken) throw damaged(`chosen.linkage.${broken} is not valid`);
  if (!closes(linkage)) throw damaged('its linkage does not close');
  return design;
}

/** By its ending, or else by how `writeDesign` begins: a file can lose its ending. */
export const isDesignFile = (bytes: Uint8Array, file: string): boolean =>
  /\.linkwright$/i.test(file) ||
  /^[^{]{0,3}\{\s*"format":\s*"linkwright"/.test(String.fromCharCode(...bytes.subarray(0, 64)));
