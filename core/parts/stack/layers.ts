import { anneal } from '../../numbers/anneal.ts';
import { staysApart } from '../collisions.ts';
import type { Body } from '../model.ts';
import { areSeenToMeet, type Mask, maskOf, overlap, stretchOf } from '../motion/sweep.ts';
import { type Arrangement, conflictsOf, frontOf, holderOf, linkOf } from './arrangement.ts';
import type { Catalogue, Option } from './catalogue.ts';
import { changed } from './moves.ts';
import { PIN_WEIGHT } from './ordered.ts';
import { shapeCost, type Widest } from './widen.ts';

/** In layers: what it is worth that the pen can reach the front. */
const PEN_WEIGHT = 1.5;
const TEMPERATURE = 0.35;
const CHANGES = 500;
/** The work of proving that two plates can share a layer. */
const PROOF_WORK = 2_000;

export interface Layered {
  arrangement: Arrangement;
  /** By plate. */
  layers: readonly number[];
}

type Compatible = (a: Option, b: Option) => boolean;

/** Whether two plates never touch within the widest run, remembered. */
function compatibility(catalogue: Catalogue, { run }: Widest): Compatible {
  const { mechanism, settings } = catalogue;
  const known = new Map<Option, Map<Option, boolean>>();
  const body = ({ corners, form, link }: Option): Body => ({
    corners,
    form,
    link,
    name: '',
    radius: settings.width / 2,
  });
  return (a, b) => {
    const row = known.get(a) ?? new Map<Option, boolean>();
    if (!row.has(b)) {
      const apart =
        !areSeenToMeet(catalogue.sweep, a, b, settings.width + settings.clearance, run) &&
        staysApart(mechanism, body(a), body(b), settings.clearance, stretchOf(mechanism, run));
      known.set(a, row.set(b, apart));
      catalogue.work += PROOF_WORK;
    }
    return row.get(b) === true;
  };
}

/** Puts each plate in the layer of the one before it, if it touches none there. No pin passes more plates for that. */
function layersOf({ order, shapes }: Arrangement, compatible: Compatible): number[] {
  const layers = [0];
  let [layer, first] = [0, 0];
  for (let n = 1; n < order.length; n++) {
    const own = shapes[linkOf(order[n])];
    let fits = layer > 0;
    for (let k = n - 1; fits && k >= first; k--) fits = compatible(own, shapes[linkOf(order[k])]);
    if (!fits) [layer, first] = [layer + 1, n];
    layers[order[n]] = layer;
  }
  return layers;
}

function costOf(catalogue: Catalogue, { arrangement, layers }: Layered, window: Mask): number {
  const { order, shapes } = arrangement;
  let cost = layers[order[order.length - 1]] + shapeCost(arrangement);
  for (const pin of catalogue.pins) {
    const held = pin.links.map((link) => layers[holderOf(arrangement, pin, link)]);
    cost += PIN_WEIGHT * (Math.max(...held) - Math.min(...held));
  }
  const { pen } = catalogue;
  const inFront = order.slice(frontOf(arrangement, pen) + 1);
  const covering = inFront.filter((plate) => overlap(catalogue.blocked(pen, shapes[linkOf(plate)]), window)).length;
  return cost + PEN_WEIGHT * (1 - 0.3 ** covering);
}

/** Keeps the free run, and anneals towards few layers, plain plates, short pins and an uncovered pen. */
export function compacted(catalogue: Catalogue, widest: Widest, random: () => number, budget: number): Layered {
  const { arrangement, run, style, isCheapest } = widest;
  if (!run.length) return { arrangement, layers: layersOf(arrangement, () => false) };
  const [window, compatible] = [maskOf(run), compatibility(catalogue, widest)];
  if (isCheapest) return { arrangement, layers: layersOf(arrangement, compatible) };
  const judged = (candidate: Arrangement): Layered & { cost: number } => {
    const layered = { arrangement: candidate, layers: layersOf(candidate, compatible) };
    return { ...layered, cost: costOf(catalogue, layered, window) };
  };
  const [begun, changes] = [catalogue.work, CHANGES * arrangement.order.length];
  const shareDone = (step: number): number => step && Math.max(step / changes, (catalogue.work - begun) / budget);
  return anneal({
    start: judged(arrangement),
    neighbour(current) {
      const candidate = changed({ catalogue, style, random }, current.arrangement);
      return conflictsOf(catalogue, candidate, window).length ? undefined : judged(candidate);
    },
    temperature: (step) => TEMPERATURE * (1 - shareDone(step)),
    random,
  });
}
