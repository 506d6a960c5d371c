import { type Command, Option } from 'commander';
import { elementToJson, printElement } from '../../core/algebra/print.ts';
import { ringOf } from '../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../core/algebra/tables.ts';
import { Failure } from '../../core/failure.ts';
import {
  evaluateExactly,
  evaluateFormula,
  parseMapping,
  readComponents,
  readMapping,
  readQuaternions,
} from '../../core/mappings/expression.ts';
import { evaluateOnGrid, type Grid, gridPoints } from '../../core/mappings/grid.ts';
import { readAxes, readFrame } from '../../core/mappings/grid-text.ts';
import { COMPONENTS, exactQuaternions, mappingDegree } from '../../core/mappings/mapping.ts';
import { describeZeroTest, printComponents, printMapping, sortedTerms } from '../../core/mappings/print.ts';
import { checkFinite } from '../../core/mappings/sequences.ts';
import { isZeroAtRandom, isZeroExactly } from '../../core/mappings/zero-test.ts';
import { doubles } from '../../core/numbers/field.ts';
import {
  csvOption,
  examples,
  headingsOf,
  isFile,
  jsonOption,
  type OutputOptions,
  printJson,
  printTable,
  printValues,
  readArgument,
  readElements,
} from './element-arguments.ts';
import { formulaArgument, print } from './output.ts';

interface Options extends OutputOptions {
  at?: string;
  grid?: string;
  frame?: string;
  error?: string;
  seed: string;
}

const quaternions = ringOf(ALGEBRAS.quaternion, doubles);
const { units } = ALGEBRAS.quaternion;

function expand(formula: string, { json }: Options): void {
  const mapping = readMapping(formulaArgument(formula));
  const components = printComponents(mapping);
  if (json) {
    const terms = sortedTerms(mapping).map((term) => ({
      ...term,
      coefficient: elementToJson(exactQuaternions, term.coefficient),
    }));
    printJson({ degree: mappingDegree(mapping), variables: COMPONENTS, components, terms });
  } else
    print(['With X = w + xi + yj + zk:', ...components.map((text, n) => `  ${units[n] || 1}:  ${text}`)].join('\n'));
}

const readGrid = (axes: string, { frame = '0' }: Options): Grid => ({
  steps: readArgument('--grid', axes, readAxes),
  ...readArgument('--frame', frame, readFrame),
});

function printGrid(text: string, grid: Grid, { json, csv }: Options): void {
  const [points, values] = [gridPoints(grid), evaluateOnGrid(readMapping(text), grid)];
  if (json) {
    const [at, images] = [points, values].map((list) => list.map((q) => elementToJson(quaternions, q)));
    printJson({ exact: false, points: at, values: images });
  } else if (csv) {
    printTable(
      [...COMPONENTS, ...headingsOf(units)],
      points.map((point, n) => [...point, ...values[n]]),
    );
  } else {
    print(
      points
        .map((point, n) => [point, values[n]].map((q) => printElement(quaternions, q, 'text', 12)).join('  ↦  '))
        .join('\n'),
    );
  }
}

function printPoints(text: string, at: string, options: Options): void {
  const formula = parseMapping(text);
  if (isFile(at)) {
    const values = readElements(at, units).map((point) => evaluateFormula(quaternions, formula, point));
    printValues(quaternions, checkFinite(values), options);
  } else {
    const values = readArgument('--at', at, readQuaternions).map((point) => evaluateExactly(formula, point));
    printValues(exactQuaternions, values, options);
  }
}

function evaluate(formula: string, options: Options): void {
  const { at, grid } = options;
  if (grid !== undefined) printGrid(formulaArgument(formula), readGrid(grid, options), options);
  else if (at !== undefined) printPoints(formulaArgument(formula), at, options);
  else throw new Failure('input', 'No points are given.', 'Add --at or --grid.');
}

function isZero(given: string, { error, seed, json }: Options): void {
  if (!/^\d{1,9}$/.test(seed))
    throw new Failure('input', `“${seed}” is no seed.`, 'Give a whole number of up to nine digits.');
  const formula = parseMapping(formulaArgument(given));
  const result = error === undefined ? isZeroExactly(formula) : isZeroAtRandom(formula, Number(error), Number(seed));
  const { zero, witness } = result;
  if (json) {
    const [point, value] = witness ? [witness.point, witness.value].map((q) => elementToJson(exactQuaternions, q)) : [];
    printJson({ zero, error: result.error, witness: witness && { point, value } });
  } else print(describeZeroTest(result));
}

export function register(program: Command): void {
  const mapping = program
    .command('mapping')
    .description('polynomials in a quaternion X that does not commute with the coefficients');
  const command = (name: string, description: string, ...shown: string[]): Command =>
    mapping
      .command(name)
      .description(description)
      .argument('<formula>', '- reads it from standard input')
      .addOption(jsonOption())
      .addHelpText('after', examples(...shown.map((rest) => `mapping ${name} ${rest}`)));
  command('expand', 'the four real polynomials in the components of X', '"X i X"').action(expand);
  command('compose', 'a formula in X, from four real polynomials in w, x, y, z', '"w, -x, -y, -z"').action(
    (components: string, { json }: Options) => {
      const formula = printMapping(readComponents(formulaArgument(components)));
      print(json ? JSON.stringify({ formula }) : formula);
    },
  );
  command('degree', 'the degree, once all that cancels is gone; -1 for zero', '"X X i - i X X"').action(
    (formula: string, { json }: Options) => {
      const degree = mappingDegree(readMapping(formulaArgument(formula)));
      print(JSON.stringify(json ? { degree } : degree));
    },
  );
  command(
    'evaluate',
    'the values at some points, or on an affine grid',
    '"X i X" --at "j, 1 + k"',
    '"X i X" --grid "-1:1:5, 0:1:3, 0, 0" --frame k --csv',
  )
    .addOption(
      new Option('--at <points>', 'quaternions separated by commas, or a .csv file').conflicts(['grid', 'frame']),
    )
    .option('--grid <axes>', 'four axes, each a number or from:to:count; one stands for all four')
    .option('--frame <quaternions>', 'the grid’s origin, then its four directions (default: "0, 1, i, j, k")')
    .addOption(csvOption())
    .action(evaluate);
  command(
    'is-zero',
    'whether the formula is zero for every X',
    '"X X i X i + i X X i X - i X i X X - X i X X i"',
    '"X^99 i - i X^99" --error 1e-12',
  )
    .option('--error <bound>', 'test at random points, with at most this chance of a wrong “zero”')
    .option('--seed <number>', 'chooses those points', '1')
    .action(isZero);
}
