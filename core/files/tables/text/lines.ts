import { checkLimit } from '../../../limits.ts';

/** Lines of title and header that do not count against the limit on points. */
export const HEADING_LINES = 100;
/** Comments past this many are not searched for a header or a unit. */
const KEPT_COMMENTS = 500;
const COMMENT = /^\s*(?:#|%|\/\/|!)/;
/** A first cell that only looks like a comment: the heading of a row counter, or a spreadsheet's `#REF!`. */
const HASH_CELL = /^\s*#(?:[A-Z/0]+[!?]|N\/?[AV]|#{3,})?[,;\t]/;
/** A cell with a line break in it starts on one line and ends on the next. */
const OPENS_QUOTE = /(?:^|[,;\t])"[^",;\t][^"]*$/;
const CLOSES_QUOTE = /^[^"]+"(?:[,;\t]|$)/;

export interface Line {
  line: number;
  text: string;
}

/** Without the brackets around a whole row, as in `(1,5; 2)`. */
function unbracketed(text: string): string {
  // Brackets around a single number stay: in accounts they mean a minus sign.
  return /^\s*[([{][^)\]}]*(?:[)\]}][\s,;)\]}]*)?$/.test(text) ? text.replace(/[()[\]{}]/g, '') : text;
}

/** The lines that hold anything, and apart from them the comments, whole lines or ends of lines. */
export function linesOf(text: string): { lines: Line[]; comments: Line[] } {
  const [lines, comments]: Line[][] = [[], []];
  let line = 1;
  const keepComment = (comment: string): unknown =>
    comments.length < KEPT_COMMENTS && comments.push({ line, text: comment });
  for (const [, content, breaks] of text.matchAll(/([^\r\n]*)([\r\n]*)/g)) {
    checkLimit('lineLength', content.length, 'Put each point on a line of its own.', { line });
    const last = lines.at(-1);
    if (COMMENT.test(content) && !HASH_CELL.test(content)) keepComment(content.replace(/^[\s#%/!]+/, ''));
    else if (last && CLOSES_QUOTE.test(content) && OPENS_QUOTE.test(last.text)) {
      last.text += ` ${content}`;
      checkLimit('lineLength', last.text.length, 'Put each point on a line of its own.', { line });
    } else if (/[^\s,;|"()[\]{}]/.test(content)) {
      if (/[#%/([{]/.test(content)) {
        const [data, remark] = content.split(/\s(?:#|%|\/\/)(?= +\S)/, 2);
        if (remark) keepComment(remark);
        lines.push({ line, text: unbracketed(data) });
      } else lines.push({ line, text: content });
    }
    checkLimit('points', lines.length - HEADING_LINES, 'Save fewer points.');
    for (let n = 0; n < breaks.length; n++)
      if (breaks[n] === '\n' || !/^\r?\n/.test(breaks.slice(n + 1, n + 3))) line++;
  }
  return { lines, comments };
}
