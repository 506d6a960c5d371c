import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';

/** Bytes looked at to tell an encoding that has no byte-order mark. */
const SNIFFED = 512;

const NOT_TEXT: readonly [signature: readonly number[], what: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], 'a workbook or a zip archive'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'an Excel workbook'],
  [[0x1f, 0x8b], 'compressed with gzip'],
  [[0x89, 0x50, 0x4e, 0x47], 'a PNG picture'],
  [[0xff, 0xd8, 0xff], 'a JPEG picture'],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], 'a PDF document'],
];

const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, n) => bytes[n] === byte);

function notText(what: string): Failure {
  return new Failure('input', `The file is ${what}, not text.`, 'Save it as CSV, or a drawing as plain SVG.');
}

/** TextDecoder knows no UTF-32. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const units = new Uint16Array(bytes.length >> 2).map((_, n) => Math.min(view.getUint32(4 * n, littleEndian), 0xfffd));
  return new TextDecoder('utf-16le').decode(units);
}

/** Digits and separators in UTF-16 have a zero in every other byte. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED);
  const zeros = [0, 0];
  for (const [n, byte] of head.entries()) if (byte === 0) zeros[n % 2]++;
  if (zeros[1] > head.length / 4) return 'utf-16le';
  return zeros[0] > head.length / 4 ? 'utf-16be' : undefined;
}

function decode(bytes: Uint8Array): string {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0])) return decodeUtf32(bytes, true);
  if (startsWith(bytes, [0, 0, 0xfe, 0xff])) return decodeUtf32(bytes, false);
  try {
    const wide = wideEncoding(bytes);
    return new TextDecoder(wide ?? 'utf-8', { fatal: !wide }).decode(bytes);
  } catch {
    // Numbers read the same in every legacy code page, so the choice touches only titles and names.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** A file's text, whatever its encoding, without byte-order marks or an end-of-file mark. */
export function decodeText(bytes: Uint8Array): string {
  checkLimit('fileBytes', bytes.length, 'Save fewer points, or only the outline that you need.');
  for (const [signature, what] of NOT_TEXT) if (startsWith(bytes, signature)) throw notText(what);
  const text = decode(bytes).replaceAll('\ufeff', '');
  let end = text.length;
  while (end > 0 && '\0\x1a'.includes(text[end - 1])) end--;
  if (text.lastIndexOf('\0', end - 1) >= 0) throw notText('binary data');
  return text.slice(0, end);
}
