import type { Linkage } from '../../linkage/linkage.ts';
import type { Robot } from './robot.ts';
import { element } from './xml.ts';

/** For a joint that circular gears drive. It names the first joint of such a run, since few readers follow two mimics. */
export function mimicOf(linkage: Linkage, { couplings }: Robot, joint: number): string[] {
  let [leader, multiplier] = [joint, 1];
  for (const { joints, turns, circular } of couplings.toReversed()) {
    if (circular && joints[1] === leader) [leader, multiplier] = [joints[0], (multiplier * turns[1]) / turns[0]];
  }
  return leader === joint ? [] : element('mimic', { joint: linkage.joints[leader].name, multiplier });
}

/** URDF has only constant ratios. Other meshes become elements that readers pass over. */
export const meshElements = (linkage: Linkage, { couplings }: Robot): string[][] =>
  couplings
    .filter(({ circular }) => !circular)
    .map(({ name, joints, turns, pole }) => {
      const [first, second] = joints.map((joint) => linkage.joints[joint].name);
      return element('gear_mesh', { name, first, second, turns, pole: [pole.re, pole.im] });
    });

export function meshNotes({ couplings }: Robot): string[] {
  const [held, lost] = [true, false].map((kind) =>
    couplings.flatMap(({ name, circular }) => (circular === kind ? [name] : [])).join(', '),
  );
  return [
    held && `The circular gears of ${held} are held as mimic joints.`,
    lost &&
      `URDF cannot hold the changing ratio of ${lost}, so those joints turn freely: MJCF couples them. Each gear_mesh element gives the law. With u and v the positions of its joints over their turns, and a its pole as a complex number, v = 2 arg(exp(iu) - a) - 2 arg(1 - a) - u.`,
  ].filter(Boolean);
}
