import { type Culprit, Failure } from '../../failure.ts';
import type { TableOptions } from './reading.ts';

/** One plausible reading, and the options that pick it. */
export interface TableChoice {
  title: string;
  options: TableOptions;
}

/** A file of many markers has a reading for each; a message lists only the first few. */
const MOST_WORDED = 6;

/** The options as the command line spells them. */
function flagsOf({ columns, lengthUnit, angleUnit, poseForm, lines, decimalMark }: TableOptions): string {
  const flags = {
    'pose-form': poseForm,
    columns: columns?.join(','),
    units: [lengthUnit, angleUnit].filter(Boolean).join(','),
    lines: lines && `${lines[0]}-${lines[1] ?? ''}`,
    decimal: decimalMark && (decimalMark === '.' ? 'point' : 'comma'),
  };
  return Object.entries(flags)
    .flatMap(([flag, value]) => (value ? [`--${flag} ${value}`] : []))
    .join(' ');
}

/** A table that the reader will not guess at. */
export class TableQuestion extends Failure {
  readonly choices: readonly TableChoice[];

  constructor(reason: string, choices: readonly TableChoice[], culprit?: Culprit) {
    const worded = choices.slice(0, MOST_WORDED).map(({ title, options }) => `${flagsOf(options)} for ${title}`);
    const more = choices.length > MOST_WORDED ? `; or likewise for ${choices.length - MOST_WORDED} more` : '';
    super('input', reason, `Give ${worded.join('; or ')}${more}.`, culprit);
    this.choices = choices;
  }

  override at(place: Culprit): TableQuestion {
    return new TableQuestion(this.reason, this.choices, { ...place, ...this.culprit });
  }
}
