import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import { memoized } from '../numbers/memo.ts';
import type { Vocabulary } from './formula.ts';

export interface Token {
  kind: 'number' | 'symbol' | 'function' | 'operator' | 'open' | 'close' | 'comma';
  text: string;
  column: number;
}

const SIGNS: Record<string, [Token['kind'], string]> = Object.fromEntries(
  (
    [
      ['operator', '+', '+＋'],
      ['operator', '-', '-−–‐‑－'],
      ['operator', '*', '*·⋅∙×∗'],
      ['operator', '/', '/÷⁄∕'],
      ['operator', '^', '^'],
      ['open', '(', '([{'],
      ['close', ')', ')]}'],
      ['comma', ',', ',;'],
    ] as const
  ).flatMap(([kind, text, spellings]) => [...spellings].map((spelling) => [spelling, [kind, text]])),
);
const ALIASES: [string, string][] = [
  ['epsilon', 'ε'],
  ['eps', 'ε'],
  ['ϵ', 'ε'],
  ['pi', 'π'],
  ['√', 'sqrt'],
];
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const PIECE = /(\s+)|((?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?)|(√|\p{L}[\p{L}_]*)|(⁻?[⁰¹²³⁴-⁹]+)|(\*\*|.)/suy;
/** Beside blades, a power of ten needs its sign or a capital: `2e+3`, `2E3`. */
const PIECE_WITH_BLADES =
  /(\s+)|((?:\d+\.?\d*|\.\d+)(?:(?:E|[eE][-+−])\d+)?)|(√|e\d+|(?:(?!e\d)\p{L})+)|(⁻?[⁰¹²³⁴-⁹]+)|(\*\*|.)/suy;

const withoutSubscripts = (text: string): string =>
  text.replace(/[₀-₉]/g, (digit) => String('₀₁₂₃₄₅₆₇₈₉'.indexOf(digit)));

function numberToken(typed: string, column: number): Token {
  const text = typed.replace('−', '-');
  const [digits, exponent = '0'] = text.split(/e/i);
  checkLimit('digits', digits.length + Math.abs(Number(exponent)), 'Round or rescale the number.', { column });
  return { kind: 'number', text, column };
}

/** Each way to write a name, with that name: the longest first. */
const spellingsIn = memoized(({ symbols, functions = [], blades = [] }: Vocabulary) => {
  const known = [...symbols, ...functions, ...blades];
  return [...known.map((name): [string, string] => [name, name]), ...ALIASES]
    .filter(([, name]) => known.includes(name))
    .sort(([a], [b]) => b.length - a.length);
});

/** Splits run-together names such as `ijt`, longest names first. */
function nameTokens(word: string, column: number, vocabulary: Vocabulary): Token[] {
  const { symbols, functions = [], blades } = vocabulary;
  const spellings = spellingsIn(vocabulary);
  const tokens: Token[] = [];
  for (let at = 0; at < word.length; ) {
    const match = spellings.find(([spelling]) => word.startsWith(spelling, at));
    if (!match) {
      const shown = word.length > 40 ? `${word.slice(0, 40)}…` : word;
      const exponents = blades && /^e\d/.test(word) ? ' Write a power of ten with its sign, as in 2e+5.' : '';
      throw new Failure(
        'input',
        `The name “${shown}” is not known here.`,
        `Use only ${[...symbols, ...functions].join(', ')}.${exponents}`,
        { column },
      );
    }
    tokens.push({ kind: functions.includes(match[1]) ? 'function' : 'symbol', text: match[1], column: column + at });
    at += match[0].length;
  }
  return tokens;
}

function superscriptTokens(raised: string, column: number): Token[] {
  const digits = [...raised.replace('⁻', '')].map((digit) => SUPERSCRIPTS.indexOf(digit)).join('');
  const signs = raised.startsWith('⁻') ? ['^', '-'] : ['^'];
  return [...signs.map((text): Token => ({ kind: 'operator', text, column })), numberToken(digits, column)];
}

/** Brings every spelling of a formula to one, and keeps the columns of the typed text. */
export function tokenize(typed: string, vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  const text = vocabulary.blades ? withoutSubscripts(typed) : typed;
  const pieces = vocabulary.blades ? PIECE_WITH_BLADES : PIECE;
  pieces.lastIndex = 0;
  for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
    const [, , number, word, raised, sign] = match;
    const column = match.index + 1;
    if (number) tokens.push(numberToken(number, column));
    else if (word) for (const token of nameTokens(word, column, vocabulary)) tokens.push(token);
    else if (raised) tokens.push(...superscriptTokens(raised, column));
    else if (sign) {
      const known = sign === '**' ? SIGNS['^'] : SIGNS[sign];
      if (!known) {
        const remedy = 'Write numbers, names, brackets and + − * / ^ only.';
        throw new Failure('input', `The sign ${JSON.stringify(sign)} has no meaning in a formula.`, remedy, { column });
      }
      tokens.push({ kind: known[0], text: known[1], column });
    }
  }
  return tokens;
}
