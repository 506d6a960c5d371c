export type Quantity = 'length' | 'angle';

export interface Unit {
  name: string;
  quantity: Quantity;
  /** Millimetres or degrees in one of it. */
  size: number;
}

/** A unit's first spelling is its name. */
const SPELLINGS: readonly [Quantity, size: number, spellings: string][] = [
  ['length', 1, 'mm millimetre millimetres millimeter millimeters millimetern millimètres milímetros'],
  ['length', 10, 'cm centimetre centimetres centimeter centimeters zentimeter zentimetern centimètres centímetros'],
  ['length', 1000, 'm metre metres meter meters metern mètre mètres metros metri'],
  ['length', 25.4, 'in inch inches zoll pouces pulgadas'],
  ['length', 304.8, 'ft foot feet'],
  ['length', 100, 'dm decimetre decimetres decimeter decimeters'],
  ['length', 1e6, 'km kilometre kilometres kilometer kilometers'],
  ['length', 0.001, 'um μm micron microns micrometre micrometres micrometer micrometers'],
  ['length', 0.0254, 'thou mil mils'],
  ['length', 25.4 / 96, 'px pixel pixels'],
  ['length', 25.4 / 72, 'pt'],
  ['length', 25.4 / 6, 'pc'],
  // “Grad” is German for degrees far more often than it is short for gradians.
  ['angle', 1, 'deg ° degs degree degrees grad degré degrés grados gradi'],
  ['angle', 180 / Math.PI, 'rad rads radian radians radiant radianes radianti bogenmaß'],
  ['angle', 0.18 / Math.PI, 'mrad milliradian milliradians'],
  ['angle', 360, 'turns turn rev revs revolution revolutions'],
  ['angle', 0.9, 'gon gons gradian gradians'],
];

const BY_SPELLING = new Map(
  SPELLINGS.flatMap(([quantity, size, spellings]) => {
    const words = spellings.split(' ');
    const unit = { name: words[0], quantity, size };
    return words.map((word): [string, Unit] => [word, unit]);
  }),
);

/** Spellings that are more often something else, as in `x_foot` or `x_pt`: units only in brackets or after “in”. */
export const DOUBLE_MEANINGS: ReadonlySet<string> = new Set('foot feet pt pc turn turns rev grad mil um'.split(' '));

export const unitNamed = (word: string): Unit | undefined => BY_SPELLING.get(word.normalize('NFKC').toLowerCase());

export const unitNames = (quantity: Quantity): string[] =>
  SPELLINGS.filter(([own]) => own === quantity).map(([, , spellings]) => spellings.split(' ')[0]);
