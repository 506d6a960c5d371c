import { seededRandom } from '../../../core/numbers/random.ts';
import { TURN } from '../../../core/numbers/vector.ts';
import { dxf } from '../../support/dxf.ts';
import type { BenchCase } from '../harness.ts';
import { wholeProcess } from '../process.ts';

const SEGMENTS = 100_000;

/** An egg as loose lines in random order and sense, each with all the groups that a CAD program writes. */
function looseEgg(): string {
  const random = seededRandom(1);
  const pointAt = (n: number, code: number): string => {
    const angle = (TURN * n) / SEGMENTS;
    return `${code}=${(50 + 9 * Math.cos(angle)) * Math.cos(angle)} ${code + 10}=${40 * Math.sin(angle)} ${code + 20}=0.0`;
  };
  const lines = Array.from({ length: SEGMENTS }, (_, n) => {
    const [from, to] = random() < 0.5 ? [n, n + 1] : [n + 1, n];
    const head = `LINE 5=${n.toString(16)} 330=17 100=AcDbEntity 8=0 100=AcDbLine`;
    return { order: random(), text: `${head} ${pointAt(from, 10)} ${pointAt(to, 11)}` };
  });
  return dxf(lines.sort((a, b) => a.order - b.order).map(({ text }) => text));
}

export const cases: BenchCase[] = [
  {
    name: 'drawings',
    run() {
      const files = { 'egg.dxf': looseEgg() };
      const design = ['design', '--trace', 'egg.dxf'];
      // Asking for a second outline ends the command once the file is read, and fails only if all was joined into one.
      const reading = wholeProcess([...design, '--outline', '2'], files, 2);
      const whole = wholeProcess(design, files);
      return [
        { name: 'Reading and joining 100,000 loose DXF lines', value: reading.ms, unit: 'ms', atMost: 3000 },
        { name: 'Its peak memory', value: reading.megabytes, unit: 'MB', atMost: 300 },
        { name: 'The same, and a linkage within 1 %', value: whole.ms, unit: 'ms' },
        { name: 'Its peak memory, with the fit', value: whole.megabytes, unit: 'MB' },
      ];
    },
  },
];
