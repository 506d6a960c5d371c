import type { FinishedDesign } from '../../design/design.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { stackMesh } from '../../parts/cutting/mesh.ts';
import { type Cutting, cuttingOf } from '../../parts/cutting/pieces.ts';
import {
  collisionNames,
  collisionTimes,
  crowdingFindings,
  freedomText,
  millimetres,
  penFindings,
  shaftFindings,
  sheetFindings,
} from '../../parts/findings.ts';
import { hubMesh } from '../../parts/hubs/hub-mesh.ts';
import { type HubBuild, planHubs } from '../../parts/hubs/hubs.ts';
import type { Stack } from '../../parts/model.ts';
import { partSettings } from '../../parts/settings.ts';
import { isStacked, planStack } from '../../parts/stack/stack.ts';
import type { Exported, Exporter } from '../exporter.ts';
import { writeAssembly } from './assembly.ts';
import { writeDxf } from './dxf.ts';
import { writeStl } from './stl.ts';
import { writePartsSvg } from './svg.ts';

const stackOf = ({ chosen, choices }: FinishedDesign): Stack => planStack(chosen.linkage, partSettings(choices.parts));

function warningsOn(stack: Stack, linkage: Linkage): string[] {
  const pilots = stack.plates.some(({ holes }) => holes.some(({ diameter }) => diameter < stack.settings.pin));
  return [
    ...[...crowdingFindings(stack, linkage), ...shaftFindings(stack), ...penFindings(stack)].map(({ text }) => text),
    ...(pilots ? ['Holes that would run into each other are made smaller than the pin.'] : []),
  ];
}

const stackNotes = (stack: Stack, linkage: Linkage): string[] => [
  `${stack.plates.length} plates in ${stack.layers} layers. ${freedomText(stack, linkage)}`,
  ...warningsOn(stack, linkage),
];

const hubNotes = (build: HubBuild, linkage: Linkage): string[] => [
  freedomText(build, linkage),
  `Pin lengths: ${build.pins.map(({ name, length }) => `${name} ${millimetres(length)}`).join(', ')}.`,
  ...crowdingFindings(build, linkage).map(({ text }) => text),
  ...build.collisions.map((collision) => `${collisionNames(collision)} may touch: ${collisionTimes(collision)}.`),
];

function cuttingFile(design: FinishedDesign, write: (cutting: Cutting, title: string) => string): Exported {
  const stack = stackOf(design);
  const cutting = cuttingOf(stack);
  const several =
    cutting.sheets.length > 1
      ? [`The parts take ${cutting.sheets.length} sheets, side by side. Their grey frames are not to be cut.`]
      : [];
  const oversize = sheetFindings(cutting, stack.settings).map(({ text }) => text);
  return {
    data: write(cutting, design.name),
    notes: [...stackNotes(stack, design.chosen.linkage), ...several, ...oversize],
  };
}

export const PART_EXPORTERS: Exporter[] = [
  {
    name: 'dxf',
    title: 'Cutting file (DXF)',
    description: 'Plates and spacers laid out on sheets, in millimetres, for a laser cutter or CAD.',
    group: 'Parts',
    extension: 'dxf',
    mediaType: 'image/vnd.dxf',
    geometries: ['planar'],
    options: [],
    write: (design) => cuttingFile(design, writeDxf),
  },
  {
    name: 'parts-svg',
    title: 'Cutting file (SVG)',
    description: 'Plates and spacers at real size, red to cut and blue to engrave, for a laser cutter or Inkscape.',
    group: 'Parts',
    extension: 'svg',
    mediaType: 'image/svg+xml',
    geometries: ['planar'],
    options: [],
    write: (design) => cuttingFile(design, writePartsSvg),
  },
  {
    name: 'stl',
    title: 'Printable parts (STL)',
    description: 'Watertight plates, or links with bored hubs, and their spacers, in millimetres, for a slicer or CAD.',
    group: 'Parts',
    extension: 'stl',
    mediaType: 'model/stl',
    geometries: ['planar', 'spherical', 'spatial'],
    options: ['assembled'],
    write(design, { assembled = false }) {
      const { linkage } = design.chosen;
      if (isStacked(linkage)) {
        const stack = stackOf(design);
        return { data: writeStl(stackMesh(stack, assembled)), notes: stackNotes(stack, linkage) };
      }
      const build = planHubs(linkage, partSettings(design.choices.parts));
      return { data: writeStl(hubMesh(build, assembled)), notes: hubNotes(build, linkage) };
    },
  },
  {
    name: 'assembly',
    title: 'Assembly sheet',
    description: 'A page to print: drawing, parts list, layer order, pin lengths, spacers and change points.',
    group: 'Parts',
    extension: 'html',
    mediaType: 'text/html',
    geometries: ['planar'],
    options: [],
    write(design) {
      const [stack, { linkage }] = [stackOf(design), design.chosen];
      return {
        data: writeAssembly(design.name, linkage, stack, warningsOn(stack, linkage)),
        notes: stackNotes(stack, linkage),
      };
    },
  },
];
