// Seeks a machine that passes the verdict for each planar draft of the gallery and each capital letter, at 250 mm.
import { EXAMPLES } from '../../assets/examples/index.ts';
import type { Choices } from '../../core/design/design.ts';
import { solve } from '../../core/design/solve.ts';
import type { Draft } from '../../core/draft/draft.ts';
import { resized } from '../../core/draft/resize.ts';
import { Failure, orFailure } from '../../core/failure.ts';
import { planar } from '../../core/geometry/planar.ts';
import { verdictOf } from '../../core/parts/verdict/index.ts';
import { LETTERS } from '../support/letters.ts';
import { median } from './harness.ts';

/** The longest side of each draft's box, in millimetres. */
const SIZE = 250;
const LETTER_TOLERANCE = 0.02;

const GROUPS: Record<string, [name: string, draft: Draft][]> = {
  Gallery: EXAMPLES.map(({ design }) => design)
    .filter(({ geometry, draft }) => geometry === 'planar' && draft.kind !== 'mechanism')
    .filter(
      ({ draft }, n, all) => all.findIndex((other) => JSON.stringify(other.draft) === JSON.stringify(draft)) === n,
    )
    .map(({ name, draft }) => [name, draft]),
  Letters: Object.entries(LETTERS).map(([name, { points, closed }]) => [
    name,
    { kind: 'trace', points, closed, tolerance: LETTER_TOLERANCE },
  ]),
};

function outcomeOf(given: Draft, linkage: Choices['linkage']) {
  const before = process.cpuUsage().user;
  const { draft } = resized(given, planar, SIZE);
  const { candidates, missed } = solve({ geometry: 'planar', draft, choices: { linkage, buildable: true } });
  const seconds = (process.cpuUsage().user - before) / 1e6;
  const [{ linkage: found, figures }] = candidates;
  const { passes, checks, play } = verdictOf(found);
  const fault = checks.find((check) => check.fault)?.fault.cause;
  return {
    kind: found.kind,
    links: figures.links,
    error: 100 * (figures.error ?? 0),
    missed,
    passes,
    fault,
    play,
    seconds,
  };
}

const range = (values: number[], digits: number): string =>
  values.length === 0 ? '' : `${median(values).toFixed(digits)} (${Math.max(...values).toFixed(digits)})`;

/** Prints the table of docs/figures.md, and a line for each draft to standard error. */
export function surveyMachines(kind = 'all', names: readonly string[] = []): void {
  const rows = Object.entries(GROUPS).map(([group, all]) => {
    const drafts = all.filter(([name]) => names.length === 0 || names.includes(name) || names.includes(group));
    const passing = drafts.flatMap(([name, draft]) => {
      const outcome = orFailure(() => outcomeOf(draft, kind as Choices['linkage']));
      if (outcome instanceof Failure) {
        console.error(`${name}: ${outcome.reason}`);
        return [];
      }
      const { links, error, missed, fault = 'It passes.', play, seconds } = outcome;
      const figures = `${links} links, error ${error.toFixed(2)} %${missed ? ' (missed)' : ''}, play ${play?.worst.toFixed(1)} mm`;
      console.error(`${name}: ${outcome.kind}, ${figures}, ${seconds.toFixed(1)} s. ${fault}`);
      return outcome.passes ? [outcome] : [];
    });
    const counts = [drafts.length, passing.length, passing.filter(({ missed }) => !missed).length];
    const figures = [
      range(
        passing.map(({ links }) => links),
        0,
      ),
      range(
        passing.map(({ error }) => error),
        2,
      ),
      range(
        passing.map(({ play }) => play.worst),
        1,
      ),
      range(
        passing.map(({ play }) => play.likely),
        1,
      ),
    ];
    return `| ${[group, kind, ...counts, ...figures].join(' | ')} |`;
  });
  const titles = [
    'Drafts',
    'Kind',
    'Tried',
    'Pass',
    'Pass within the tolerance',
    'Links',
    'Error, %',
    'Worst play, mm',
    'Likely play, mm',
  ];
  console.log([`| ${titles.join(' | ')} |`, `|${'---|'.repeat(titles.length)}`, ...rows].join('\n'));
}
