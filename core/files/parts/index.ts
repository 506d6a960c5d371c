import type { FinishedDesign } from '../../design/design.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { type Cutting, nested } from '../../parts/cutting/pieces.ts';
import { assembledMesh, laidOutMesh } from '../../parts/cutting/solids.ts';
import { collisionNames, collisionTimes, crowdingFindings, freedomText, millimetres } from '../../parts/findings.ts';
import { hubMesh } from '../../parts/hubs/hub-mesh.ts';
import { type HubBuild, planHubs } from '../../parts/hubs/hubs.ts';
import { testPieceSteps, testPieces } from '../../parts/kit/test-piece.ts';
import { partSettings } from '../../parts/settings.ts';
import { isStacked } from '../../parts/stack/stack.ts';
import type { Exported, Exporter } from '../exporter.ts';
import { writeAssembly } from './assembly/index.ts';
import { writeDxf } from './dxf.ts';
import { type Kit, kitOf } from './kit.ts';
import { writePartsList } from './list.ts';
import { writeStl } from './stl.ts';
import { writePartsSvg } from './svg.ts';

const hubNotes = (build: HubBuild, linkage: Linkage): string[] => [
  freedomText(build, linkage),
  `Pin lengths: ${build.pins.map(({ name, length }) => `${name} ${millimetres(length)}`).join(', ')}.`,
  ...crowdingFindings(build, linkage).map(({ text }) => text),
  ...build.collisions.map((collision) => `${collisionNames(collision)} may touch: ${collisionTimes(collision)}.`),
];

const notesOn = ({ summary, warnings }: Kit): string[] => [summary, ...warnings];

const fromKit =
  (write: (kit: Kit) => Exported['data']) =>
  (design: FinishedDesign): Exported => {
    const kit = kitOf(design);
    return { data: write(kit), notes: notesOn(kit) };
  };

function cuttingFile(design: FinishedDesign, write: (cutting: Cutting, title: string) => string): Exported {
  const kit = kitOf(design);
  const { length } = kit.cutting.sheets;
  const several = `The parts take ${length} sheets, side by side. Their grey frames are not to be cut.`;
  return { data: write(kit.cutting, design.name), notes: [...notesOn(kit), ...(length > 1 ? [several] : [])] };
}

const PLANAR = { group: 'Parts', geometries: ['planar'], options: [] } as const;

export const PART_EXPORTERS: Exporter[] = [
  {
    ...PLANAR,
    name: 'dxf',
    title: 'Cutting file (DXF)',
    description: 'All parts nested on sheets, in millimetres, for a laser cutter or CAD.',
    extension: 'dxf',
    mediaType: 'image/vnd.dxf',
    write: (design) => cuttingFile(design, writeDxf),
  },
  {
    ...PLANAR,
    name: 'parts-svg',
    title: 'Cutting file (SVG)',
    description: 'All parts at real size, red to cut and blue to engrave, for a laser cutter or Inkscape.',
    extension: 'svg',
    mediaType: 'image/svg+xml',
    write: (design) => cuttingFile(design, writePartsSvg),
  },
  {
    name: 'stl',
    title: 'Printable parts (STL)',
    description: 'Watertight parts with engraved names, or links with bored hubs, in millimetres, for a slicer or CAD.',
    group: 'Parts',
    extension: 'stl',
    mediaType: 'model/stl',
    geometries: ['planar', 'spherical', 'spatial'],
    options: ['assembled'],
    write(design, { assembled = false }) {
      const { linkage } = design.chosen;
      if (isStacked(linkage)) {
        const kit = kitOf(design, 0);
        const { machine, cutting } = kit;
        const mesh = assembled ? assembledMesh(machine) : laidOutMesh(cutting, machine.settings);
        return { data: writeStl(mesh), notes: notesOn(kit) };
      }
      const build = planHubs(linkage, partSettings(design.choices.parts));
      return { data: writeStl(hubMesh(build, assembled)), notes: hubNotes(build, linkage) };
    },
  },
  {
    ...PLANAR,
    name: 'assembly',
    title: 'Assembly page',
    description: 'A page to print: what to buy and to cut, and a picture for each step, up to the paper’s place.',
    extension: 'html',
    mediaType: 'text/html',
    write: fromKit(writeAssembly),
  },
  {
    ...PLANAR,
    name: 'parts-list',
    title: 'Parts list (CSV)',
    description: 'What to buy and what to cut: sheets, bolts in stock lengths, nuts, washers, shafts, motor and pen.',
    extension: 'csv',
    mediaType: 'text/csv',
    write: fromKit(writePartsList),
  },
  {
    ...PLANAR,
    name: 'test-piece',
    title: 'Test piece (SVG)',
    description: 'A small gauge to cut first. It finds your cutter’s kerf, and the clearance that your bolts need.',
    extension: 'svg',
    mediaType: 'image/svg+xml',
    write({ choices }) {
      const settings = partSettings(choices.parts);
      const notes = testPieceSteps(settings);
      return { data: writePartsSvg(nested(testPieces(settings), settings), 'Test piece', notes.join('\n')), notes };
    },
  },
];
