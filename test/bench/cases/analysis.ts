import { analyseCycle } from '../../../core/analysis/cycle.ts';
import { drive } from '../../../core/analysis/driving-laws.ts';
import { sampleDesign } from '../../support/linkages.ts';
import { type BenchCase, medianMs } from '../harness.ts';

export const cases: BenchCase[] = [
  {
    name: 'analysis',
    run() {
      const { linkage } = sampleDesign('planar', 14).chosen;
      return [
        { name: 'Analysis of a 30-link scissor, 360 steps', value: medianMs(() => analyseCycle(linkage)), unit: 'ms' },
        {
          name: 'Its driving law for constant tracer speed',
          value: medianMs(() => drive(linkage, { law: 'constant-tracer' })),
          unit: 'ms',
        },
      ];
    },
  },
];
