import { printElement } from '../../core/algebra/print.ts';
import type { Element, Ring } from '../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../core/algebra/tables.ts';
import type { Rational } from '../../core/numbers/rational.ts';
import { invertElement, traceEight } from '../../core/zeros/elements.ts';
import { findSquareRoots, withoutExactValues } from '../../core/zeros/index.ts';
import { countZeros, describeZero, printComplex, printZero } from '../../core/zeros/print.ts';
import { smallestMatrix } from '../../core/zeros/representations.ts';
import { similarity } from '../../core/zeros/similarity.ts';
import { type Block, formulaRow, orWhyNot, type Row } from './results.ts';

type Exact = Element<Rational>;

const elementRow = <T>(ring: Ring<T>, label: string, element: Element<T>): Row =>
  formulaRow(label, (notation, digits) => printElement(ring, element, notation, digits));

const matrixTex = (rows: readonly string[][]): string =>
  `\\begin{pmatrix}${rows.map((row) => row.join('&')).join('\\\\')}\\end{pmatrix}`;

function inverseRow(ring: Ring<Rational>, name: string, element: Exact): Row {
  const { inverse, partner = ring.one } = invertElement(ring.algebra, element);
  if (inverse) return elementRow(ring, `${name}^{-1} =`, inverse);
  return { tex: `${name}\\,(${printElement(ring, partner, 'latex')}) = 0`, words: `So ${name} has no inverse.` };
}

function similarityRows(ring: Ring<Rational>, a: Exact, b: Exact): Row[] {
  const { witness, quasiSimilar } = similarity(ring.algebra, a, b);
  if (witness)
    return [
      { words: 'Similar, and so quasi-similar too.' },
      elementRow(ring, 'b = h^{-1}ah \\text{ for } h =', witness),
    ];
  return [
    {
      words: quasiSimilar
        ? 'Quasi-similar, with one real part and one norm, but not similar.'
        : 'Neither similar nor quasi-similar.',
    },
  ];
}

function matrixRows(ring: Ring<Rational>, a: Exact): Row[] {
  const number = (value: Rational): string => printElement(ring, ring.scalar(value), 'latex');
  const sides = (['left', 'right'] as const).map((side) => ({
    label: side === 'left' ? 'x \\mapsto ax:\\;' : 'x \\mapsto xa:\\;',
    tex: matrixTex(ring.matrix(a, side).map((row) => row.map(number))),
  }));
  const smallest = smallestMatrix(ring, a)?.map((row) => row.map((entry) => printComplex(ring.field, entry, 'latex')));
  const words = `The smallest form${smallest?.join().includes('I') ? ', with I² = −1' : ''}.`;
  return [...(smallest ? [{ label: 'a \\cong', tex: matrixTex(smallest), words }] : []), ...sides];
}

function rootRows({ algebra, field }: Ring<Rational>, a: Exact): Row[] {
  const found = findSquareRoots(algebra, a);
  const roots = (field.exact ? found : withoutExactValues(found)).zeros;
  const rows = roots.map((root) => ({
    ...formulaRow(undefined, (notation, digits) => printZero(algebra, root, notation, digits)),
    words: describeZero(algebra, root),
  }));
  return [{ words: `${countZeros(roots, 'square root')}.` }, ...rows];
}

function eightRows(ring: Ring<Rational>, a: Exact, b: Exact): Row[] {
  const { steps } = traceEight(a, b);
  const lines = steps.map((step, n) => {
    const [x, y, product] = step.map((value) => printElement(ring, ring.scalar(value), 'latex'));
    return `m_${n + 1} &= (${x})(${y}) = ${product}`;
  });
  const table = lines.slice(0, 4).map((line, n) => `${line} & ${lines[n + 4]}`);
  return [
    {
      tex: `\\begin{aligned}${table.join('\\\\')}\\end{aligned}`,
      words: 'Sums and halves of these make ab, where the table takes sixteen.',
    },
  ];
}

export function elementBlocks(ring: Ring<Rational>, a: Exact, b: Exact): Block[] {
  const products = [elementRow(ring, 'ab =', ring.multiply(a, b)), elementRow(ring, 'ba =', ring.multiply(b, a))];
  return [
    { title: 'Products', rows: [...products, elementRow(ring, 'a\\bar a =', ring.norm(a))] },
    { title: 'Inverses', rows: [inverseRow(ring, 'a', a), inverseRow(ring, 'b', b)] },
    { title: 'Similarity', rows: similarityRows(ring, a, b) },
    { title: 'Square roots of a', rows: orWhyNot(() => rootRows(ring, a)) },
    { title: 'Matrices of a', rows: matrixRows(ring, a) },
    ...(ring.algebra === ALGEBRAS.quaternion ? [{ title: 'Eight multiplications', rows: eightRows(ring, a, b) }] : []),
  ];
}
