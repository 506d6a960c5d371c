// Lists in brackets as JSON, Python, numpy, MATLAB, Mathematica, Julia and robot programs write them.
import { Failure } from '../../../failure.ts';
import { checkLimit } from '../../../limits.ts';
import { unitNamed } from '../units.ts';
import type { Line } from './lines.ts';
import { isNumber } from './numbers.ts';

export interface List {
  line: number;
  items: (string | List)[];
  /** The name that an item was given, by its index. */
  keys?: (string | undefined)[];
}

interface Open extends List {
  /** The word before the bracket, as in `array(`. */
  call?: string;
  /** Where `;` or a line break ended a row: the index of the next item, and its line. */
  breaks?: [index: number, line: number][];
}

const SNIFFED = 4000;
const NUMBER = /(?<![\p{L}\d_.])\d[\d.]*|[([{]|[)\]}]/gu;
const TOKEN =
  /(\r\n?|\n)|((?:#|%|\/\/)[^\r\n]*|\(\*[^*]{0,1000}\*\))|("[^"\r\n]*"|'[^'\r\n]*')|(:=|->|<-|[:=])|([([{])|([)\]}])|([,;])|((?:[^\s,;:=()[\]{}"#%<>-]|-(?!>))+)/g;
const SCALAR_TYPE = /^(?:(?:np|numpy)\.)?(?:float|double|int|mpf|decimal)\d*$/i;
const RATIO_TYPE = /(?:^|\.)(?:rational|fraction)$/i;

/** Whether most numbers at the start of the text stand in brackets. */
export function isList(text: string): boolean {
  const head = text.slice(0, SNIFFED).replace(/^[ \t]*(?:#|%|\/\/).*/gm, '');
  // In `(1,5; 2,5)` the commas are decimal.
  if (/^[ \t]*\([^()[\]\n]*[;|]/m.test(head)) return false;
  let [depth, inside, outside] = [0, 0, 0];
  for (const [token] of head.matchAll(NUMBER)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth = Math.max(0, depth - 1);
    else if (depth > 0) inside++;
    else outside++;
  }
  return inside > outside || /^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(head);
}

/** A closed bracket as an item: one number for `float64(1.5)`, rows for `[1 2; 3 4]`, or else itself. */
function closed({ line, items, keys, call, breaks }: Open, isOutermost: boolean): string | List {
  const scalars = items.every((item) => typeof item === 'string');
  if (call && scalars && items.length === 2 && RATIO_TYPE.test(call)) return items.join('/');
  // Any other function of one number, such as Sqrt[2], stays text and is refused as a cell.
  if (call && scalars && items.length === 1) return SCALAR_TYPE.test(call) ? items[0] : `${call}(${items[0]})`;
  const starts = [[0, line], ...(breaks ?? [])].filter(([at], n, all) => at < (all[n + 1]?.[0] ?? items.length));
  const isGrid = scalars && !keys && isOutermost && starts.length > 1 && starts.length < items.length;
  if (!isGrid) return { line, items, keys };
  return { line, items: starts.map(([at, own], n) => ({ line: own, items: items.slice(at, starts[n + 1]?.[0]) })) };
}

/** The text's brackets as a tree, and its comments. */
export function parseLists(text: string): { root: List; comments: Line[] } {
  const stack: Open[] = [{ line: 1, items: [] }];
  const comments: Line[] = [];
  let [line, count] = [1, 0];
  let key: string | undefined;
  const keysOutside: (string | undefined)[] = [];
  /** The token before, if it was a word: where it ends. */
  let wordEnd = -1;
  let [continued, startsLine] = [false, true];
  const add = (item: string | List): void => {
    const open = stack[stack.length - 1];
    if (key !== undefined) {
      open.keys ??= [];
      open.keys[open.items.length] = key;
    }
    open.items.push(item);
    key = undefined;
    if (++count % 4096 === 0) checkLimit('listItems', count, 'Save fewer points.');
  };
  /** Takes back the last word, which turned out to be a name. */
  const takeWord = (): string | undefined => {
    const { items, keys } = stack[stack.length - 1];
    if (typeof items.at(-1) !== 'string') return undefined;
    key = keys?.[items.length - 1];
    keys?.splice(items.length - 1);
    return items.pop() as string;
  };
  for (const match of text.matchAll(TOKEN)) {
    const [token, newline, comment, string, naming, opening, closing, separator, word] = match;
    const open = stack[stack.length - 1];
    const before = wordEnd < 0 ? undefined : (open.items.at(-1) as string);
    const touches = wordEnd === match.index;
    wordEnd = -1;
    if (newline || separator === ';') {
      if (newline) line++;
      if (!continued && typeof open.items[0] === 'string') {
        open.breaks ??= [];
        open.breaks.push([open.items.length, line]);
      }
      continued = false;
    } else if (comment) comments.push({ line, text: comment.replace(/^[#%/(*\s]+/, '') });
    else if (string) add(string.slice(1, -1));
    else if (naming) key = takeWord() ?? key;
    else if (opening) {
      const call = touches ? takeWord() : undefined;
      keysOutside.push(key);
      key = undefined;
      stack.push({ line, items: [], call });
      checkLimit('nesting', stack.length, 'Write one point or pose on each line.', { line });
    } else if (closing && stack.length > 1) {
      stack.pop();
      key = keysOutside.pop();
      // Only a bracket that is no row of another list is a grid: numpy wraps its long rows.
      add(closed(open, stack.length === 1 || (stack.length === 2 && Boolean(stack[1].call))));
    } else if (word === '...' && stack.length > 1) {
      if (startsLine || !/^[ \t]*[\r\n]/.test(text.slice(match.index + 3, match.index + 80))) {
        const remedy = 'Save the whole array, as numpy.savetxt does.';
        throw new Failure('input', 'The list was printed with “...” in place of some numbers.', remedy, { line });
      }
      continued = true;
    } else if (word) {
      if (before && /^\p{L}/u.test(word) && unitNamed(word) && isNumber(before)) add(`${takeWord()} ${word}`);
      else {
        // KUKA writes {X 10, Y 20}.
        if (before && stack.length > 1 && /^[A-Z]\d?$/.test(before)) key = takeWord();
        add(word);
      }
      wordEnd = match.index + token.length;
    }
    startsLine = Boolean(newline);
  }
  if (stack.length > 1) {
    const remedy = 'Close it, or save the whole list again.';
    throw new Failure('input', 'This bracket is never closed, so the list may be cut short.', remedy, {
      line: stack[stack.length - 1].line,
    });
  }
  return { root: stack[0], comments };
}
