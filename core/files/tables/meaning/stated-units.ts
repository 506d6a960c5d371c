// Units that a title or a comment states.
import { TableQuestion } from '../question.ts';
import type { Line } from '../text/lines.ts';
import { DOUBLE_MEANINGS, type Quantity, type Unit, unitNamed } from '../units.ts';

const LONGEST_TEXT = 1000;
/** A word that stands alone: no part of a file's name, a path or a speed. */
const WORD = /(?<![\p{L}\d_./\\-])\p{L}+(?![\p{L}\d_/\\^-]|\.[\p{L}\d]| per | s\^)/gu;
/** “Units: m”, and its second unit in “Units: m, rad”. */
const AFTER_UNITS =
  /(?:units?|einheit(?:en)?|unités?|unidad(?:es)?)(?:\W+(?:are|is|in|of|lengths?|angles?))*(?:\W+\p{L}+(?:,|\s+and))?\W*$/iu;
const AFTER_IN = /\b(?:in|en)\s+$/i;
/** “Thickness in mm” says nothing of the coordinates. */
const OF_SOMETHING_ELSE =
  /(?:thick|toleran|error|accura|precis|resolut|noise|diamet|radius|chord|width|height|stroke|offset|step|spacing)[^,;]*$/i;

export interface Mention {
  unit: Unit;
  word: string;
  line: number;
  /** It is said of the table, and not merely mentioned. */
  stated: boolean;
}

function mentionsIn({ line, text: whole }: Line): Mention[] {
  const text = whole.slice(0, LONGEST_TEXT);
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    const unit = unitNamed(word);
    const [before, after] = [text.slice(Math.max(0, index - 60), index), text.slice(index + word.length)];
    // After a number it is a measure: “5 mm thick”.
    if (!unit || /\d +$/.test(before)) return [];
    const endsClause = /^\s*(?:$|[,;.)\]"']|and\b)/.test(after);
    if (/^in$/i.test(word) && !endsClause) return [];
    const isLabelled = AFTER_UNITS.test(before);
    const isBracketed = /[([]$/.test(before) && /^[)\]]/.test(after);
    const isCell = /(?:^|[,;:\t])\s*$/.test(before) && /^\s*(?:$|[,;\t])/.test(after);
    const isDoubtful = DOUBLE_MEANINGS.has(word.toLowerCase()) || /^(?:m|in)$/i.test(word);
    const follows = AFTER_IN.test(before) && (!isDoubtful || endsClause);
    const stated =
      isLabelled || (word !== 'M' && (isBracketed || follows || (isCell && (!isDoubtful || word === 'm'))));
    if (!stated && isDoubtful) return [];
    return [{ unit, word, line, stated: stated && !OF_SOMETHING_ELSE.test(before) }];
  });
}

/** The text's first statement of a unit for this quantity, or else its first mention. It asks if the text names two. */
export function unitInText(prose: readonly Line[], quantity: Quantity): Mention | undefined {
  const mentions = prose.flatMap(mentionsIn).filter(({ unit }) => unit.quantity === quantity);
  const statement = mentions.find(({ stated }) => stated);
  if (!statement) return mentions[0];
  const rival = mentions.find(
    ({ unit, stated, line }) => unit !== statement.unit && (stated || line === statement.line),
  );
  if (!rival) return statement;
  const names = [statement.unit.name, rival.unit.name];
  throw new TableQuestion(
    `The text names two units of ${quantity}, ${names.join(' and ')}.`,
    names.map((name) => ({ title: `${quantity}s in ${name}`, options: { [`${quantity}Unit`]: name } })),
    { line: rival.line },
  );
}
