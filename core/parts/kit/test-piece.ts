import type { Vector } from '../../numbers/vector.ts';
import { strokesOf } from '../cutting/font.ts';
import { polygon } from '../cutting/kerf.ts';
import type { Piece } from '../cutting/pieces.ts';
import { millimetres } from '../findings.ts';
import type { PartSettings } from '../settings.ts';

// Two gauges, cut with no allowance, for a cut of the unknown width k.
// The key is drawn KEY wide, and comes out as KEY − k. The notch marked m is drawn KEY − 2m wide, and comes out as
// KEY − 2m + k. So the key just fits where m = k.
// The hole marked d is drawn pin + d wide, and comes out as pin + d + k. So its clearance is d + k.

/** In millimetres. */
const [KEY, KEY_LENGTH, NOTCH_DEPTH, TOOTH, TEXT] = [6, 24, 7, 5, 2.2];
const NOTCHES = 9;
/** The gauges' marks are hundredths of a millimetre, in these steps, or in multiples of them for a wide kerf. */
const STEP = 5;
/** The holes' marks, in steps. */
const [LEAST_HOLE, MOST_HOLE] = [-6, 8];
/** The widest kerf, in millimetres, that single steps measure with some notches to spare. */
const USUAL_KERF = 0.3;

const stepFor = ({ kerf }: PartSettings): number => STEP * Math.max(1, Math.ceil(kerf / USUAL_KERF));
const text = (words: string, x: number, y: number): Vector[][] =>
  strokesOf({ text: words, centre: [x, y, 0], angle: 0, height: TEXT });

/** The gauge and its key. */
export function testPieces(settings: PartSettings): Piece[] {
  const { pin } = settings;
  const step = stepFor(settings);
  const widest = (2 * (NOTCHES - 1) * step) / 100;
  const key = Math.max(KEY, Math.ceil(2 * widest));
  const marks = Array.from({ length: MOST_HOLE - LEAST_HOLE + 1 }, (_, n) => (LEAST_HOLE + n) * step).filter(
    (mark) => mark / 100 > -pin,
  );
  const room = pin + (MOST_HOLE * step) / 100 + TOOTH;
  const width = Math.max(NOTCHES * (key + TOOTH) + TOOTH, marks.length * room);
  const row = NOTCH_DEPTH + 4.6 * TEXT + room / 2;
  const height = row + room / 2 + 3.4 * TEXT;
  const notches = Array.from({ length: NOTCHES }, (_, n) => {
    const [x, half] = [((n + 0.5) * (width - TOOTH)) / NOTCHES + TOOTH / 2, key / 2 - (n * step) / 100];
    const corners = [
      [x - half, 0],
      [x - half, NOTCH_DEPTH],
      [x + half, NOTCH_DEPTH],
      [x + half, 0],
    ];
    return { corners, strokes: text(String(n * step), x, NOTCH_DEPTH + 1.1 * TEXT) };
  });
  const holes = marks.map((mark, n) => ({
    centre: [((n + 0.5) * width) / marks.length, row, 0],
    diameter: pin + mark / 100,
    strokes: text(String(mark), ((n + 0.5) * width) / marks.length, row + room / 2),
  }));
  const gauge: Piece = {
    name: 'gauge',
    outline: polygon([[0, 0], ...notches.flatMap(({ corners }) => corners), [width, 0], [width, height], [0, height]]),
    openings: [],
    holes: holes.map(({ centre, diameter }) => ({ centre, diameter })),
    engraving: [
      ...[...notches, ...holes].flatMap(({ strokes }) => strokes),
      ...text('KERF IN 1/100 MM', width / 2, NOTCH_DEPTH + 3 * TEXT),
      ...text(`FIT OF A ${pin} MM PIN IN 1/100 MM`, width / 2, height - 1.4 * TEXT),
    ],
  };
  const outline = polygon([
    [0, 0],
    [KEY_LENGTH, 0],
    [KEY_LENGTH, key],
    [0, key],
  ]);
  return [gauge, { name: 'key', outline, openings: [], holes: [], engraving: text('KEY', KEY_LENGTH / 2, key / 2) }];
}

export const testPieceSteps = ({ pin }: PartSettings): string[] => [
  'Cut the gauge and its key from the sheet, and with the power and speed, that you will use for the parts. Turn off any kerf offset in the cutter’s own software, now and later. All marks are hundredths of a millimetre.',
  'Lay both flat, and slide an end of the key into the notches. Find the highest mark at which it goes in without force. That is your kerf: for the mark 15, set Kerf to 0.15 mm.',
  `Push one of your ${millimetres(pin)} bolts into the holes. Find the lowest mark at which it spins freely. Add the kerf’s mark to it, and that is your clearance: for the marks −5 and 15, set Clearance to 0.10 mm. If the sum is below 5, take 5.`,
  'Measure the sheet, and set Plate thickness to that. Then export the parts again.',
  'A printed gauge has no kerf: the mark of the hole alone is the clearance.',
];
