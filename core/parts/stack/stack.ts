import { Failure } from '../../failure.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { seededRandom } from '../../numbers/random.ts';
import { checkPairs, RESOLUTION, staysApart } from '../collisions.ts';
import { columnOf } from '../machine/parts.ts';
import type { Body, Pin, Plate, Stack } from '../model.ts';
import { hingesOf, mechanismOf } from '../motion/mechanism.ts';
import { CELLS } from '../motion/sweep.ts';
import { DEFAULT_PARTS, type PartSettings, spacerDiameter } from '../settings.ts';
import { pairsOf, sizeUp } from '../sites.ts';
import { assemble } from './assemble.ts';
import { type Column, catalogueOf } from './catalogue.ts';
import { compacted } from './layers.ts';
import { widest } from './widen.ts';

export type { Stack } from '../model.ts';

const SEED = 7;
/** Units of work for each stage of the search. */
const BUDGET = 7e6;
/** The room that the sampled search leaves beyond the clearance, against the longest span: a chord cuts its arc. */
const SAMPLING_MARGINS = [0.002, 0.012];

/** Only planar linkages are built as stacks of flat plates. */
export const isStacked = ({ geometry }: Pick<Linkage, 'geometry'>): boolean => GEOMETRIES[geometry].hasParallelAxes;

/**
 * Every pair that could touch. Two pins of different links need no check of their own: where their lengths overlap, one
 * of them is inside a plate, which is wider than its spacers.
 */
export function pairsToCheck(plates: readonly Plate[], pins: readonly Pin[]): [Body, Body][] {
  const passing = pins.flatMap((pin) =>
    plates.filter(({ layer }) => pin.spacers.includes(layer)).map((plate): [Body, Body] => [pin, plate]),
  );
  const [back, front] = [0, -1].map((end) => (pin: Pin) => plates[pin.plates.at(end) as number].layer);
  const neighbours = pairsOf(pins).filter(
    ([a, b]) => a.plates.some((plate) => b.plates.includes(plate)) && back(a) < front(b) && back(b) < front(a),
  );
  return [...pairsOf(plates).filter(([a, b]) => a.layer === b.layer), ...passing, ...neighbours];
}

/** The pen with each plate in front of its holder. */
function penPairs(plates: readonly Plate[], { links, centre, radius }: Column): [Body, Body][] {
  const pen = columnOf('pen', links[0], centre, radius);
  const holder = Math.max(...plates.filter(({ link }) => links.includes(link)).map(({ layer }) => layer));
  return plates.filter(({ layer }) => layer > holder).map((plate) => [pen, plate]);
}

function searched(linkage: Linkage, settings: PartSettings): Stack {
  if (!isStacked(linkage)) {
    const { place } = GEOMETRIES[linkage.geometry];
    throw new Failure('input', `A linkage ${place} cannot be built of flat plates.`, 'Design it in the plane.');
  }
  const hinges = hingesOf(linkage);
  const flat = ([x, y]: readonly number[]): number[] => [x, y, 0];
  const places = { centres: hinges.map(({ point }) => flat(point)), pens: linkage.tracers.map(flat), usualScale: 1 };
  const spacing = spacerDiameter(settings) + settings.clearance + 2 * RESOLUTION;
  const { sites, sizing } = sizeUp(linkage, hinges, places, settings, spacing);
  const mechanism = mechanismOf(linkage, sizing.scale);
  const stacks: Stack[] = [];
  for (const share of SAMPLING_MARGINS) {
    const random = seededRandom(SEED);
    const margin = settings.clearance + share * sizing.size;
    const catalogue = catalogueOf(mechanism, sites, linkage, settings, margin);
    const found = widest(catalogue, random, BUDGET);
    const assembled = assemble(linkage, sites, catalogue, compacted(catalogue, found, random, BUDGET));
    const { plates, pins } = assembled;
    const overPen = penPairs(plates, catalogue.pen);
    const freedom = checkPairs(
      mechanism,
      [...pairsToCheck(plates, pins), ...(settings.clearPen ? overPen : [])],
      settings.clearance,
    );
    const penBlockedBy = overPen
      .filter(
        (pair) =>
          !settings.clearPen && !staysApart(mechanism, ...pair, settings.clearance, freedom.stroke ?? mechanism.range),
      )
      .map(([, plate]) => plate.name);
    stacks.push({ ...sizing, ...freedom, ...assembled, penBlockedBy, layers: plates[plates.length - 1].layer + 1 });
    // Search again, with more room, only if something slipped between the samples.
    if (sizing.crowded.length || freedom.freeStroke >= found.run.length / CELLS - 1e-9) break;
  }
  return stacks.reduce((a, b) => (b.freeStroke > a.freeStroke ? b : a));
}

/** The last plan, since a preview, its export and the other formats all ask for the same one. */
let last: { key: string; stack: Stack } | undefined;

/**
 * Plates, layers and pins for a planar linkage of revolute joints, with as wide a free stroke as the search can find.
 * The search is sampled; what the result says about collisions is proved.
 */
export function planStack(linkage: Linkage, settings: PartSettings = DEFAULT_PARTS): Stack {
  const { kerf, sheetWidth, sheetHeight, drive, penLength, play, ...deciding } = settings;
  const key = JSON.stringify([linkage, deciding]);
  if (last?.key !== key) last = { key, stack: searched(linkage, settings) };
  return { ...last.stack, settings };
}

/** The figure by which candidates are ranked. It comes from the full search, so that it is the one of the parts as cut. */
export const freeStrokeOf = (linkage: Linkage, settings?: PartSettings): number =>
  planStack(linkage, settings).freeStroke;
