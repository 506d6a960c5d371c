import { expand } from '../../algebra/polynomial.ts';
import { printFactors, printPolynomial } from '../../algebra/print.ts';
import { readFormula } from '../../algebra/read.ts';
import { ringOf } from '../../algebra/ring.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import type { FinishedDesign } from '../../design/design.ts';
import { factorize } from '../../factor/factorize.ts';
import { Failure } from '../../failure.ts';
import { conjugated, reverse } from '../../geometry/displacement.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import type { FactorLinkage, GearedLinkage } from '../../linkage/linkage.ts';
import { doubles, rationals } from '../../numbers/field.ts';
import type { Exported } from '../exporter.ts';
import { factorizationsIn, MOST_FACTORIZATIONS, withFactors } from './factorizations.ts';
import { legendOf, wrapped } from './latex-lines.ts';

const DIGITS = 8;

/** A polynomial and its factorizations, each as LaTeX. */
interface Equation {
  polynomial: string;
  factorizations: { formula: string; label?: string }[];
  exact: boolean;
}

function ofLinkage(linkage: FactorLinkage | GearedLinkage): Equation {
  const geometry = GEOMETRIES[linkage.geometry];
  const ring = ringOf(ALGEBRAS[geometry.algebra], doubles);
  const { home, joints } = linkage;
  const paths = factorizationsIn(linkage);
  const factors = paths.map((path) => path.map((joint) => conjugated(geometry, reverse(home), joints[joint].factor)));
  return {
    polynomial: printPolynomial(ring, expand(ring, factors[0], home), 'latex', DIGITS),
    factorizations: paths.map((path, n) => ({
      formula: printFactors(ring, factors[n], 'latex', DIGITS, home),
      label: path.map((joint) => joints[joint].name).join(' '),
    })),
    exact: false,
  };
}

/** A typed motion as it was typed, where its factors are rational. */
function ofFormula({ geometry, draft }: FinishedDesign): Equation | undefined {
  if (draft.kind !== 'motion') return undefined;
  const algebra = ALGEBRAS[GEOMETRIES[geometry].algebra];
  try {
    const { polynomial: typed, irrational } = readFormula(draft.formula, algebra);
    if (irrational) return undefined;
    const { ring, leading, substitution, all } = factorize(algebra, typed);
    const factorizations: Equation['factorizations'] = [];
    for (const { factors, exact } of all) {
      if (!exact || substitution) return undefined;
      const formula = printFactors(ring, factors, 'latex', undefined, leading.map(ring.field.fromRational));
      if (factorizations.push({ formula }) === MOST_FACTORIZATIONS) break;
    }
    return { polynomial: printPolynomial(ringOf(algebra, rationals), typed, 'latex'), factorizations, exact: true };
  } catch (error) {
    // It took a cofactor, which the linkage's own factors include.
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

/** Behind a per cent sign and on one line, any text is harmless. */
const remark = (text: string): string => `% ${text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ')}`;

export function writeLatex(design: FinishedDesign): Exported {
  const { polynomial, factorizations, exact } = ofFormula(design) ?? ofLinkage(withFactors(design.chosen.linkage));
  const rows = factorizations.map(
    ({ formula, label }) => `${label ? `  ${remark(label)}\n` : ''}  &= ${wrapped(formula)}`,
  );
  const equation = [`  C(t) &= ${wrapped(polynomial)}`, ...rows].join(' \\\\\n');
  const lines = [
    remark(`${design.name}: a motion ${GEOMETRIES[design.geometry].place}, ${exact ? 'exact' : `to ${DIGITS} digits`}`),
    '\\documentclass{article}',
    '\\usepackage{amsmath}',
    '\\allowdisplaybreaks',
    '\\begin{document}',
    '\\begin{align*}',
    equation,
    '\\end{align*}',
    ...legendOf(equation),
    '\\end{document}',
  ];
  const cut = factorizations.length === MOST_FACTORIZATIONS;
  return {
    data: `${lines.join('\n')}\n`,
    notes: cut ? [`At most ${MOST_FACTORIZATIONS} factorizations are listed.`] : [],
  };
}
