import type { Linkage } from '../../linkage/linkage.ts';
import { gearedMovement } from '../gears/movement.ts';
import { mechanismOf } from '../motion/mechanism.ts';
import { type PartSettings, partSettings } from '../settings.ts';
import { planStack } from '../stack/stack.ts';
import { assembleMachine } from './assemble.ts';
import type { Machine, Movement } from './machine.ts';
import { plateMovement } from './plates.ts';
import { slidingMovement } from './sliders.ts';

/** The one place that knows which kind of linkage is built how. */
function movementOf(linkage: Linkage, settings: PartSettings): Movement {
  if (linkage.meshes) return gearedMovement(linkage, settings);
  if (linkage.joints.some(({ type }) => type === 'prismatic')) return slidingMovement(linkage, settings);
  return plateMovement(planStack(linkage, settings));
}

/** The last one, since a verdict, a preview and each format all ask for the same. */
let last: { key: string; machine: Machine } | undefined;

/** A planar linkage as it is assembled. Throws a `Failure` if no parts can be made for it. */
export function machineOf(linkage: Linkage, chosen?: Partial<PartSettings>): Machine {
  const settings = partSettings(chosen);
  const key = JSON.stringify([linkage, settings]);
  if (last?.key !== key) {
    const movement = movementOf(linkage, settings);
    last = { key, machine: assembleMachine(mechanismOf(linkage, movement.scale), movement) };
  }
  return last.machine;
}
