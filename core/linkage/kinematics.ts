import { dyadKinematics } from './dyads/kinematics.ts';
import { factorKinematics } from './factors/kinematics.ts';
import { hasFactors, type Linkage } from './linkage.ts';
import { mechanismKinematics } from './mechanism/kinematics.ts';
import type { JointMotion, Kinematics } from './seam.ts';

const known = new WeakMap<Linkage, Kinematics>();

/** The one place that knows which implementation moves which kind of linkage. */
function implementationFor(linkage: Linkage): Kinematics {
  if (hasFactors(linkage)) return factorKinematics(linkage);
  return linkage.kind === 'dyads' ? dyadKinematics(linkage) : mechanismKinematics(linkage);
}

export function kinematicsOf(linkage: Linkage): Kinematics {
  let kinematics = known.get(linkage);
  if (!kinematics) {
    kinematics = implementationFor(linkage);
    known.set(linkage, kinematics);
  }
  return kinematics;
}

export const jointMotion = (linkage: Linkage, joint: number): JointMotion => kinematicsOf(linkage).joints[joint];
