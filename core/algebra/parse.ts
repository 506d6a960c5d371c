import type { FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import { parseRational, type Rational } from '../numbers/rational.ts';
import type { Formula, Vocabulary } from './formula.ts';
import { type Token, tokenize } from './tokens.ts';

let parser: ((text: string) => MathNode) | undefined;

const endsValue = (token?: Token): boolean => ['number', 'symbol', 'close'].includes(token?.kind ?? '');
const startsValue = (token: Token): boolean => ['number', 'symbol', 'function', 'open'].includes(token.kind);
const isSign = (token: Token): boolean => token.text === '+' || token.text === '-';

function refuse(column: number, reason: string, remedy: string): never {
  throw new Failure('input', reason, remedy, { column });
}

/** Writes `sin²a` as `sin(a)^2`, `sin 2a` as `sin(2a)`, and `√2i` as `sqrt(2)i`. */
function bracketArguments(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  const powers: { depth: number; tokens: Token[] }[] = [];
  let depth = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    result.push(token);
    if (token.kind === 'open') depth++;
    if (token.kind === 'close' && --depth === powers.at(-1)?.depth) result.push(...(powers.pop()?.tokens ?? []));
    if (token.kind !== 'function') continue;
    const power = tokens[at + 1]?.text === '^' && tokens[at + 2]?.kind === 'number' ? tokens.slice(at + 1, at + 3) : [];
    at += power.length;
    if (tokens[at + 1]?.kind === 'open') {
      powers.push({ depth, tokens: power });
      continue;
    }
    result.push({ ...token, kind: 'open', text: '(' });
    const first = at + 1;
    const belongs = (n: number): boolean =>
      ['number', 'symbol'].includes(tokens[n]?.kind) &&
      (token.text !== 'sqrt' || n === first || tokens[n].text === 'π');
    while (belongs(at + 1)) result.push(tokens[++at]);
    result.push({ ...token, kind: 'close', text: ')' }, ...power);
  }
  return result;
}

/** Finds every fault of syntax, so that messages name the typed column; and cuts the list at its outer commas. */
function checkSyntax(tokens: readonly Token[], end: number): Token[][] {
  const parts: Token[][] = [[]];
  const open: { column: number; depth: number }[] = [];
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    const { kind, text, column } = token;
    const previous = tokens[at - 1];
    if (!endsValue(previous) && !startsValue(token) && !isSign(token)) {
      refuse(column, `A number or a name is missing before “${text}”.`, 'Add one, or remove the sign.');
    }
    if (kind === 'number' && previous?.kind === 'number') {
      refuse(column, 'Two numbers follow each other.', 'Put a sign between them.');
    }
    // Brackets, powers and signs in a row all make the tree deeper.
    if (kind === 'open') open.push({ column, depth: ++depth });
    else if (kind === 'close') {
      depth = (open.pop() ?? refuse(column, 'This bracket was never opened.', 'Remove it, or open one.')).depth - 1;
    } else if (text === '^' || (isSign(token) && !endsValue(previous))) depth++;
    else if (kind === 'operator' || kind === 'comma' || endsValue(previous)) depth = open.at(-1)?.depth ?? 0;
    checkLimit('nesting', depth, 'Use fewer brackets.', { column });
    if (kind === 'comma' && open.length > 0) {
      refuse(column, 'A comma cannot stand inside brackets.', 'Write decimals with a point, and close each bracket.');
    }
    if (kind === 'comma') parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  if (tokens.length === 0) refuse(1, 'The formula is empty.', 'Type one.');
  if (!endsValue(tokens.at(-1))) refuse(end, 'The formula ends too early.', 'Finish it, or remove its last sign.');
  const unclosed = open.pop();
  if (unclosed) refuse(unclosed.column, 'This bracket is never closed.', 'Add the closing bracket.');
  return parts;
}

/** mathjs sees each number and name as a placeholder, so that it rounds nothing and guesses no product. */
function toMathjs(tokens: readonly Token[]): string {
  const pieces = tokens.map((token, at) => {
    const word = ['number', 'symbol', 'function'].includes(token.kind) ? `v${at}` : token.text;
    return startsValue(token) && endsValue(tokens[at - 1]) ? `*${word}` : word;
  });
  return pieces.join('');
}

function fromMathjs(node: MathNode, tokens: readonly Token[]): Formula {
  const walk = (part: MathNode): Formula => fromMathjs(part, tokens);
  const tokenOf = (symbol: MathNode): Token => tokens[Number((symbol as SymbolNode).name.slice(1))];
  if (node.type === 'ParenthesisNode') return walk((node as ParenthesisNode).content);
  if (node.type === 'SymbolNode') {
    const { kind, text, column } = tokenOf(node);
    if (kind === 'symbol') return { type: 'symbol', name: text, column };
    return { type: 'number', value: parseRational(text) as Rational, text, column };
  }
  if (node.type === 'FunctionNode') {
    const { fn, args } = node as FunctionNode;
    return { type: 'call', name: tokenOf(fn).text, argument: walk(args[0]), column: tokenOf(fn).column };
  }
  const { op, args } = node as OperatorNode;
  if (args.length === 1) {
    const operand = walk(args[0]);
    return op === '-' ? { type: 'negation', operand, column: operand.column } : operand;
  }
  if (op === '^') {
    const [base, exponent] = args.map(walk);
    return { type: 'power', base, exponent, column: exponent.column };
  }
  // A long sum leans far to the left: follow it by a loop, not by recursion.
  const rest: Extract<Formula, { type: 'run' }>['rest'] = [];
  let left = node as OperatorNode;
  for (
    ;
    left.type === 'OperatorNode' && left.args.length === 2 && left.op !== '^';
    left = left.args[0] as OperatorNode
  ) {
    rest.push({ operator: left.op as '+' | '-' | '*' | '/', operand: walk(left.args[1]) });
  }
  const first = walk(left);
  return { type: 'run', first, rest: rest.reverse(), column: first.column };
}

/** `(x, y)` means `x, y`. */
function withoutOuterBrackets(tokens: Token[]): Token[] {
  let depth = 0;
  const closesAt = tokens.findIndex(({ kind }) => {
    depth += kind === 'open' ? 1 : kind === 'close' ? -1 : 0;
    return depth === 0;
  });
  return tokens[0]?.kind === 'open' && closesAt === tokens.length - 1 && closesAt > 1 ? tokens.slice(1, -1) : tokens;
}

/** Reads formulas separated by commas. Nothing is evaluated, and products keep their order. */
export function parseFormulas(text: string, vocabulary: Vocabulary): Formula[] {
  checkLimit('formulaLength', text.length, 'Shorten the formula.');
  const tokens = bracketArguments(withoutOuterBrackets(tokenize(text, vocabulary)));
  const parts = checkSyntax(tokens, text.trimEnd().length + 1);
  parser ??= create(parseDependencies).parse;
  const parse = parser;
  return parts.map((part) => fromMathjs(parse(toMathjs(part)), part));
}

export function parseFormula(text: string, vocabulary: Vocabulary): Formula {
  const [formula, extra] = parseFormulas(text, vocabulary);
  if (extra) refuse(text.search(/[,;]/) + 1, 'One formula is expected, not a list.', 'Write decimals with a point.');
  return formula;
}
