/** What was typed into a sheet, by field. `algebra` and `side` hold its choices. */
export type Inputs = Readonly<Record<string, string>>;

export interface Sheet {
  topic: 'Zeros' | 'Elements' | 'Polynomials' | 'Mappings';
  /** Tells the sheets of one topic apart. */
  title: string;
  about: string;
  /** A field with a placeholder may be left empty. */
  fields: readonly { name: string; label: string; placeholder?: string }[];
  /** The first is shown at the start. */
  examples: readonly { title: string; inputs: Inputs }[];
}

const zerosOf = (title: string, algebra: string, p: string): Sheet['examples'][number] => ({
  title,
  inputs: { algebra, p },
});

export const SHEETS = {
  zeros: {
    topic: 'Zeros',
    title: 'Zeros',
    about: 'Every z that makes t − z a right factor: isolated ones, lines and whole classes.',
    fields: [{ name: 'p', label: 'Polynomial in t' }],
    examples: [
      zerosOf(
        'A cubic with fifteen zeros',
        'coquaternion',
        '(2 + 2i − j)t³ − (1 + 5j + k)t² − (4 + 5i − j − k)t + 2 − 2i + 2j + 3k',
      ),
      zerosOf('A spherical four-bar', 'quaternion', 't² − (2i + j + 2)t + 2i + j + 2k + 1'),
      zerosOf('A Bennett linkage', 'dual', '(t − i − 30εj)(t − 1 − 2k − 40εi)'),
      zerosOf('A sphere and a point', 'quaternion', '(t² + 1)(t − 2 − j)'),
      zerosOf('Lines of zeros', 'split', '(t − 2)(t − j)'),
      zerosOf('No zero at all', 'coquaternion', 't² − (1 + 2i + 3j + 4k)'),
      zerosOf('A companion that vanishes', 'coquaternion', '(1 + j)(t − i)'),
      zerosOf('Nine zeros of a commutative cubic', 'tessarine', 't³ + (1 + 2i + 3j)t + 2 + k'),
    ],
  },
  elements: {
    topic: 'Elements',
    title: 'Elements',
    about: 'Products, inverses, matrices, similarity and square roots, all exact where they are rational.',
    fields: [
      { name: 'a', label: 'Element a' },
      { name: 'b', label: 'Element b' },
    ],
    examples: [
      { title: 'Two similar quaternions', inputs: { algebra: 'quaternion', a: '3 + 4i', b: '3 − 4k' } },
      { title: 'Four square roots', inputs: { algebra: 'coquaternion', a: '2 + i + 2j', b: '1 − k' } },
      { title: 'Quasi-similar, but not similar', inputs: { algebra: 'coquaternion', a: '1 + 5i + 4j + 3k', b: '1' } },
      { title: 'Zero divisors', inputs: { algebra: 'tessarine', a: '1 + j', b: '1 − j' } },
    ],
  },
  arithmetic: {
    topic: 'Polynomials',
    title: 'Arithmetic',
    about: 'Products and division with remainder, on either side. The variable t commutes with the coefficients.',
    fields: [
      { name: 'p', label: 'Polynomial p' },
      { name: 'q', label: 'Polynomial q' },
    ],
    examples: [
      {
        title: 'A factor on one side only',
        inputs: { algebra: 'quaternion', p: '(t − i)(t − 2j)(t − 1 − k)', q: 't − i' },
      },
      { title: 'Degree 1,000', inputs: { algebra: 'quaternion', p: '(t² + it + j)⁵⁰⁰', q: 't − k' } },
    ],
  },
  values: {
    topic: 'Polynomials',
    title: 'Values',
    about: 'The sum of aₙXⁿ at quaternions. With more polynomials, the sum of aₙXⁿbₙ, of aₙXⁿbₙXⁿcₙ, and so on.',
    fields: [
      { name: 'p', label: 'Coefficients, as polynomials in t' },
      { name: 'points', label: 'Points' },
    ],
    examples: [
      { title: 'One-sided', inputs: { p: 't² + it + 1', points: 'j, 1 + k, 1/2' } },
      { title: 'Two-sided', inputs: { p: 'it² + t, jt² + kt', points: 'j, 1 + k, 1/2' } },
      { title: 'Two-fold', inputs: { p: 't² + t, it² + jt, t² + kt', points: 'j, 1 + k, 1/2' } },
    ],
  },
  interpolation: {
    topic: 'Polynomials',
    title: 'Interpolation',
    about: 'Any values can be met if the points differ, and no three have one real part and one norm.',
    fields: [
      { name: 'points', label: 'Points' },
      { name: 'values', label: 'Values' },
    ],
    examples: [
      { title: 'Three points', inputs: { points: 'i, 1 + j, 2k', values: '1, 0, j' } },
      { title: 'No polynomial fits', inputs: { points: 'i, j, k', values: '0, 0, 1' } },
      { title: 'Many polynomials fit', inputs: { points: 'i, j, k', values: '2i, 2j, 2k' } },
    ],
  },
  mapping: {
    topic: 'Mappings',
    title: 'From X',
    about: 'Here X does not commute with the coefficients, so that X i X and i X² differ.',
    fields: [
      { name: 'formula', label: 'Formula in X' },
      { name: 'points', label: 'Points', placeholder: 'j, 1 + k' },
      { name: 'grid', label: 'Grid: four axes', placeholder: '-1:1:3, 0:1:2, 0, 0' },
      { name: 'frame', label: 'Grid: origin, then four directions', placeholder: '0, 1, i, j, k' },
      { name: 'error', label: 'Error bound, to test at random', placeholder: '1e-12' },
    ],
    examples: [
      { title: 'A quadratic', inputs: { formula: 'X i X + j X', points: 'j, 1 + k' } },
      { title: 'Zero in disguise', inputs: { formula: 'X X i X i + i X X i X − i X i X X − X i X X i' } },
      { title: 'The real part', inputs: { formula: '(X − iXi − jXj − kXk)/4', grid: '-1:1:3, 0:1:2, 0, 0' } },
      { title: 'Too high to expand', inputs: { formula: 'X¹⁰⁰(X + i)² − X¹⁰² − X¹⁰⁰(Xi + iX − 1)', error: '1e-12' } },
    ],
  },
  components: {
    topic: 'Mappings',
    title: 'From components',
    about: 'Any four real polynomials in the components of X = w + xi + yj + zk can be written in X alone.',
    fields: [{ name: 'components', label: 'Four polynomials in w, x, y, z' }],
    examples: [
      { title: 'The conjugate', inputs: { components: 'w, −x, −y, −z' } },
      { title: 'A product of components', inputs: { components: '0, xy, 0, 1' } },
    ],
  },
} as const satisfies Record<string, Sheet>;

export type SheetName = keyof typeof SHEETS;
