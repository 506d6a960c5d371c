import { staysApart } from '../collisions.ts';
import type { Body } from '../model.ts';
import type { Mechanism } from '../motion/mechanism.ts';
import type { PartSettings } from '../settings.ts';
import { pairsOf } from '../sites.ts';
import { fastenersOf, pitchOf, radiusOf } from './fasteners.ts';
import { extentOf } from './hardware.ts';
import type { Part, PinPlan } from './machine.ts';
import { bodyOf, columnOf } from './parts.ts';

/** A head or a nut that reaches into the depths of something else, and the layer after which more room would part them. */
export interface Encounter {
  bodies: [Body, Body];
  after: number;
}

export interface Spread {
  /** The new layer of each old one. The negative ones stay. */
  layerOf(layer: number): number;
  /** Those that are left. In each, the two are proved to miss each other. */
  encounters: readonly Encounter[];
}

export function layersOf({ parts: held }: PinPlan, parts: readonly Part[]): [back: number, front: number] {
  const layers = held.map((part) => parts[part].layer);
  return [Math.min(...layers), Math.max(...layers)];
}

/**
 * Puts in layers for heads and nuts, only where one would otherwise touch something. A pin that passes a head needs no
 * check of its own: it also passes the part on which that head sits, and that is wider.
 */
export function spreadOut(
  mechanism: Mechanism,
  parts: readonly Part[],
  pins: readonly PinPlan[],
  settings: PartSettings,
): Spread {
  const { thickness, clearance } = settings;
  const pitch = pitchOf(settings);
  const added = Array<number>(Math.max(...parts.map(({ layer }) => layer)) + 1).fill(0);
  const layerOf = (layer: number): number => added.slice(0, Math.max(0, layer)).reduce((sum, n) => sum + n, layer);
  const bodies = parts.map(bodyOf);
  const fastened = pins
    .filter(({ role }) => role !== 'pen')
    .map((pin) => {
      const layers = layersOf(pin, parts);
      const radius = Math.max(radiusOf(pin, settings), extentOf(fastenersOf(pin, layers, settings)).radius);
      return { pin, layers, body: columnOf(pin.name, pin.link, pin.centre, radius) };
    });

  function encounters(): Encounter[] {
    const ends = fastened.map(({ pin, layers: [back, front], body }) => {
      const { from, to } = extentOf(fastenersOf(pin, [layerOf(back), layerOf(front)], settings));
      return { back, front, body, from: from - clearance, to: to + clearance };
    });
    const withParts = ends.flatMap(({ back, front, body, from, to }) =>
      parts.flatMap(({ layer }, n): Encounter[] => {
        const top = layerOf(layer) * pitch;
        if (layer > front && top < to) return [{ bodies: [body, bodies[n]], after: front }];
        return layer >= 0 && layer < back && top + thickness > from
          ? [{ bodies: [body, bodies[n]], after: back - 1 }]
          : [];
      }),
    );
    const withEnds = pairsOf(ends.toSorted((a, b) => a.front - b.front))
      .filter(([upper, lower]) => upper.front < lower.back && upper.to - clearance > lower.from)
      .map(([upper, lower]): Encounter => ({ bodies: [upper.body, lower.body], after: upper.front }));
    return [...withParts, ...withEnds];
  }

  const known = new Map<Body, Map<Body, boolean>>();
  function touches({ bodies: [a, b] }: Encounter): boolean {
    const row = known.get(a) ?? new Map<Body, boolean>();
    if (!row.has(b)) known.set(a, row.set(b, !staysApart(mechanism, a, b, clearance, mechanism.range)));
    return row.get(b) === true;
  }

  // Heads and nuts are of bounded height, and each round takes two that touch a layer further apart.
  for (;;) {
    const left = encounters();
    const touching = left.find(touches);
    if (!touching) return { layerOf, encounters: left };
    added[touching.after]++;
  }
}
