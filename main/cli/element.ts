import type { Command } from 'commander';
import { IRRATIONAL_NOTE } from '../../core/algebra/constants.ts';
import { elementToJson, printElement } from '../../core/algebra/print.ts';
import { ringFor } from '../../core/algebra/read.ts';
import type { Element, Ring } from '../../core/algebra/ring.ts';
import { ALGEBRAS, type Algebra } from '../../core/algebra/tables.ts';
import { Failure } from '../../core/failure.ts';
import type { Rational } from '../../core/numbers/rational.ts';
import { invertElement, readConstant, traceEight } from '../../core/zeros/elements.ts';
import { findSquareRoots, withoutExactValues } from '../../core/zeros/index.ts';
import { printComplex } from '../../core/zeros/print.ts';
import { smallestMatrix } from '../../core/zeros/representations.ts';
import { similarity } from '../../core/zeros/similarity.ts';
import { algebraOption, examples, jsonOption, printJson, readArgument } from './element-arguments.ts';
import { note, print } from './output.ts';
import { printZeros, reportCompleteness, zeroToJson } from './zeros-output.ts';

interface Options {
  algebra: Algebra;
  json?: boolean;
  eight?: boolean;
}

type Action = (ring: Ring<Rational>, elements: Element<Rational>[], options: Options) => void;

const aligned = (rows: readonly string[][]): string => {
  const widths = rows[0].map((_, n) => Math.max(...rows.map((row) => row[n].length)));
  return rows.map((row) => row.map((cell, n) => cell.padStart(widths[n] + 2)).join('')).join('\n');
};

const multiply: Action = (ring, factors, { eight, json }) => {
  if (eight && (ring.algebra !== ALGEBRAS.quaternion || factors.length !== 2)) {
    throw new Failure(
      'input',
      'Eight multiplications make the product of two quaternions.',
      'Give two, or leave out --eight.',
    );
  }
  const { product, steps } = eight
    ? traceEight(factors[0], factors[1])
    : { product: factors.reduce(ring.multiply), steps: undefined };
  const multiplications = steps?.map((step) => step.map(ring.field.format));
  if (json) printJson({ value: elementToJson(ring, product), multiplications });
  else {
    print(printElement(ring, product, 'text'));
    if (multiplications) print(aligned(multiplications.map(([a, b, ab]) => [a, '×', b, '=', ab])));
  }
};

const inverse: Action = (ring, [a], { json }) => {
  const { inverse: value, partner } = invertElement(ring.algebra, a);
  if (json)
    printJson({ value: value ? elementToJson(ring, value) : null, partner: partner && elementToJson(ring, partner) });
  else if (value) print(printElement(ring, value, 'text'));
  else if (partner) print(`No inverse: times ${printElement(ring, partner, 'text')} it gives 0.`);
  if (!value) process.exitCode = 1;
};

const matrix: Action = (ring, [a], { json }) => {
  const [left, right] = (['left', 'right'] as const).map((side) =>
    ring.matrix(a, side).map((row) => row.map(ring.field.format)),
  );
  const smallest = smallestMatrix(ring, a);
  if (json) {
    printJson({
      left,
      right,
      smallest: smallest?.map((row) => row.map(({ re, im }) => [re, im].map(ring.field.format))),
    });
    return;
  }
  print(`x ↦ a·x\n${aligned(left)}\nx ↦ x·a\n${aligned(right)}`);
  const entries = smallest?.map((row) => row.map((entry) => printComplex(ring.field, entry, 'text')));
  if (entries) print(`Smallest form${entries.join().includes('I') ? ', with I² = −1' : ''}\n${aligned(entries)}`);
};

const similar: Action = (ring, [a, b], { json }) => {
  const { witness, ...answers } = similarity(ring.algebra, a, b);
  if (json) printJson({ ...answers, witness: witness && elementToJson(ring, witness) });
  else if (witness) print(`Similar: b = h⁻¹·a·h for h = ${printElement(ring, witness, 'text')}.`);
  else
    print(
      answers.quasiSimilar
        ? 'Quasi-similar, with one real part and one norm, but not similar.'
        : 'Neither similar nor quasi-similar.',
    );
};

const squareRoot: Action = ({ algebra, field }, [a], { json }) => {
  const found = findSquareRoots(algebra, a);
  const { zeros, complete } = field.exact ? found : withoutExactValues(found);
  reportCompleteness(found);
  if (json) printJson({ roots: zeros.map((root) => zeroToJson(algebra, root)), complete });
  else printZeros(algebra, { zeros, complete }, 'square root');
};

export function register(program: Command): void {
  const element = program.command('element').description('products, inverses, matrices, similarity and square roots');
  const add = (usage: string, description: string, example: string, action: Action): Command => {
    const command = element.command(usage).description(description).addOption(algebraOption()).addOption(jsonOption());
    return command.addHelpText('after', examples(`element ${command.name()} ${example}`)).action(() => {
      const options = command.opts<Options>();
      const readings = command.args.map((given, n) =>
        readArgument(`Element ${n + 1}`, given, (text) => readConstant(text, options.algebra)),
      );
      const ring = ringFor(options.algebra, readings);
      if (!ring.field.exact) note(IRRATIONAL_NOTE);
      action(
        ring,
        readings.map(({ element }) => element),
        options,
      );
    });
  };
  add(
    'multiply <elements...>',
    'the product, in the order given',
    '"1 + 2i" "j - k" --algebra nectarine',
    multiply,
  ).option('--eight', 'multiply two quaternions in eight multiplications, and show them');
  add('inverse <a>', 'the inverse, or why there is none', '"1 + 2i + 3j" --algebra tessarine', inverse);
  add('matrix <a>', 'the matrices that stand for an element', '"1 + 2i + 3j + 4k" --algebra coquaternion', matrix);
  add(
    'similar <a> <b>',
    'whether two elements are similar, or quasi-similar',
    '"1" "1 + 5i + 4j + 3k" --algebra coquaternion',
    similar,
  );
  add('sqrt <a>', 'all square roots', '"2 + i + 2j" --algebra coquaternion', squareRoot);
}
