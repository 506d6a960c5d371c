import { spawnSync } from 'node:child_process';
import { samplePositions } from '../../../core/linkage/positions.ts';
import { sampleDesign } from '../../support/linkages.ts';
import { type BenchCase, medianMs } from '../harness.ts';

const FRAMES = 10_000;

function frameNanoseconds(degree: number): { joints: number; time: number } {
  const { linkage } = sampleDesign('planar', degree).chosen;
  return { joints: linkage.joints.length, time: (medianMs(() => samplePositions(linkage, FRAMES)) * 1e6) / FRAMES };
}

export const cases: BenchCase[] = [
  {
    name: 'positions',
    run() {
      const [fourBar, ...scissors] = [2, 6, 24].map(frameNanoseconds);
      return [
        { name: 'Positions of a planar four-bar', value: 1e3 / fourBar.time, unit: 'million frames/s', atLeast: 5 },
        ...scissors.map(({ joints, time }) => ({
          name: `A frame of ${joints} joints, for each joint`,
          value: time / joints,
          unit: 'ns',
        })),
      ];
    },
  },
  {
    name: 'start of the command line',
    run() {
      const time = (...args: string[]): number =>
        medianMs(() => {
          if (spawnSync(process.execPath, args).status !== 0) throw new Error(`node ${args.join(' ')} failed`);
        }, 21);
      const bare = time('-e', '');
      const factor = time(
        'out/cli/linkwright.mjs',
        'factor',
        't^2 - (2i + j + 2)t + 2i + j + 2k + 1',
        '--algebra',
        'quaternion',
      );
      return [
        { name: '`linkwright factor` on a quadratic, whole process', value: factor, unit: 'ms' },
        { name: 'The same, against the start of bare Node', value: factor / bare, unit: '×', atMost: 3 },
      ];
    },
  },
];
