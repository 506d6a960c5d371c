import { PART_EXPORTERS } from '../../../core/files/parts/index.ts';
import { planHubs } from '../../../core/parts/hubs/hubs.ts';
import { partSettings } from '../../../core/parts/settings.ts';
import { planStack } from '../../../core/parts/stack/stack.ts';
import { sampleDesign } from '../../support/linkages.ts';
import { type BenchCase, median, medianMs } from '../harness.ts';

const SEEDS = [1, 2, 3];

export const cases: BenchCase[] = [
  {
    name: 'parts',
    run() {
      // The designs take turns, so that no run finds its stack already planned.
      const designs = SEEDS.map((seed) => sampleDesign('planar', 14, 'scissor', seed));
      let turn = 0;
      const exportAll = () => {
        const design = designs[turn++ % designs.length];
        return PART_EXPORTERS.filter(({ name }) => ['dxf', 'parts-svg', 'stl', 'assembly'].includes(name)).map(
          (exporter) => exporter.write(design, {}),
        );
      };
      const { linkage } = sampleDesign('spatial', 2).chosen;
      const stroke = (degree: number) => {
        const scissors = SEEDS.map((seed) => sampleDesign('planar', degree, 'scissor', seed).chosen.linkage);
        const shares = scissors.map((scissor) => planStack(scissor, partSettings({ size: 150 })).freeStroke);
        return {
          name: `Free stroke of a scissor of ${2 * degree + 2} links, longest span 150 mm`,
          value: 100 * median(shares),
          unit: '%',
        };
      };
      return [
        {
          name: 'Stack, DXF, SVG, STL and assembly sheet of 30 links',
          value: medianMs(exportAll, 3),
          unit: 'ms',
          atMost: 5000,
        },
        {
          name: 'Hubs and collision report of a Bennett linkage',
          value: medianMs(() => planHubs(linkage), 3),
          unit: 'ms',
        },
        ...[3, 5, 14].map(stroke),
      ];
    },
  },
];
