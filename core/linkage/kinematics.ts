import { dyadKinematics } from './dyads/kinematics.ts';
import { factorKinematics } from './factors/kinematics.ts';
import { hasFactors, type Linkage } from './linkage.ts';
import type { JointMotion, Kinematics } from './seam.ts';

const known = new WeakMap<Linkage, Kinematics>();

/** The one place that knows which implementation moves which kind of linkage. */
export function kinematicsOf(linkage: Linkage): Kinematics {
  let kinematics = known.get(linkage);
  if (!kinematics) {
    kinematics = hasFactors(linkage) ? factorKinematics(linkage) : dyadKinematics(linkage);
    known.set(linkage, kinematics);
  }
  return kinematics;
}

export const jointMotion = (linkage: Linkage, joint: number): JointMotion => kinematicsOf(linkage).joints[joint];
