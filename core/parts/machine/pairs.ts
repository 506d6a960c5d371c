import { distance } from '../../numbers/vector.ts';
import { RESOLUTION } from '../collisions.ts';
import type { Body, Crowding } from '../model.ts';
import { pairsOf } from '../sites.ts';
import { radiusOf } from './fasteners.ts';
import type { Movement } from './machine.ts';
import { bodyOf, columnOf } from './parts.ts';
import { layersOf } from './spread.ts';

type Pair = [Body, Body];

/**
 * Parts of one layer, and each pin with the parts that it passes. Two pins need no check of their own: where their
 * lengths overlap, one of them is inside a part, which is wider than its spacers.
 */
export function movingPairs({ parts, pins, meshes, settings }: Movement): Pair[] {
  const bodies = parts.map(bodyOf);
  const inMesh = (a: number, b: number): boolean => meshes.some((mesh) => mesh.includes(a) && mesh.includes(b));
  const level = pairsOf([...parts.keys()])
    .filter(([a, b]) => parts[a].layer === parts[b].layer && !inMesh(a, b))
    .map(([a, b]): Pair => [bodies[a], bodies[b]]);
  const passing = pins.flatMap((pin) => {
    const [back, front] = layersOf(pin, parts);
    const column = columnOf(pin.name, pin.link, pin.centre, radiusOf(pin, settings));
    const held = pin.parts.map((part) => parts[part].layer);
    return parts.flatMap(({ layer }, n): Pair[] =>
      layer > back && layer < front && !held.includes(layer) ? [[column, bodies[n]]] : [],
    );
  });
  return [...level, ...passing];
}

/** The pen and its holder with each part in front of its last one. */
export function penPairs({ parts, pins, settings }: Movement): Pair[] {
  return pins
    .filter(({ role }) => role === 'pen')
    .flatMap((pen) => {
      const [column, front] = [columnOf('pen', pen.link, pen.centre, radiusOf(pen, settings)), layersOf(pen, parts)[1]];
      return parts.filter(({ layer }) => layer > front).map((part): Pair => [column, bodyOf(part)]);
    });
}

/** With the pins of one part whose spacers leave each other no room: a shaft and a pen need more than a bolt. */
export function crowdingOf({
  parts,
  pins,
  settings,
  size,
  ...known
}: Movement): Pick<Movement, 'crowded' | 'curingSize'> {
  let { curingSize } = known;
  const crowded: Crowding[] = [...known.crowded];
  for (const [a, b] of pairsOf(pins)) {
    const shared = a.parts.find((part) => b.parts.includes(part));
    const apart = distance(a.centre, b.centre);
    const needed = radiusOf(a, settings) + radiusOf(b, settings) + settings.clearance + 2 * RESOLUTION;
    if (shared === undefined || apart >= needed) continue;
    curingSize = Math.max(curingSize, Math.floor((size * needed) / apart + 1));
    if (!crowded.some(({ holes }) => holes.includes(a.name) && holes.includes(b.name)))
      crowded.push({ link: parts[shared].link, holes: [a.name, b.name], place: a.centre, distance: apart });
  }
  return { crowded: crowded.sort((a, b) => a.distance - b.distance), curingSize };
}
