import { strToU8, zipSync } from 'fflate';
import type { FinishedDesign } from '../../design/design.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { type Cutting, nested, sheetOf } from '../../parts/cutting/pieces.ts';
import { assembledMesh, laidOutMesh } from '../../parts/cutting/solids.ts';
import { collisionNames, collisionTimes, crowdingFindings, freedomText, millimetres } from '../../parts/findings.ts';
import { hubMesh } from '../../parts/hubs/hub-mesh.ts';
import { type HubBuild, planHubs } from '../../parts/hubs/hubs.ts';
import { testPieceSteps, testPieces } from '../../parts/kit/test-piece.ts';
import type { PartSettings } from '../../parts/settings.ts';
import { partSettings } from '../../parts/settings.ts';
import { isStacked } from '../../parts/stack/stack.ts';
import type { Exported, Exporter } from '../exporter.ts';
import { writeAssembly } from './assembly/index.ts';
import { writeDxf } from './dxf.ts';
import { type Kit, kitOf } from './kit.ts';
import { writePartsList } from './list.ts';
import { writeStep } from './step/index.ts';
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

const testPieceSvg = (settings: PartSettings): string =>
  writePartsSvg(nested(testPieces(settings), settings), 'Test piece', testPieceSteps(settings).join('\n'));

/** Every file in an archive bears this date, so that one design always gives the same bytes. */
const ARCHIVE_DATE = '2000-01-01T12:00:00';

function writeArchive(kit: Kit): Uint8Array {
  const sheets = kit.cutting.sheets.flatMap((_, n) => [
    [`sheet-${n + 1}.dxf`, writeDxf(sheetOf(kit.cutting, n))],
    [`sheet-${n + 1}.svg`, writePartsSvg(sheetOf(kit.cutting, n), `${kit.name}, sheet ${n + 1}`)],
  ]);
  const files = [
    ['assembly.html', writeAssembly(kit)],
    ['parts-list.csv', writePartsList(kit)],
    ['test-piece.svg', testPieceSvg(kit.machine.settings)],
    ...sheets,
  ];
  return zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])), { mtime: ARCHIVE_DATE });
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
    name: 'step',
    title: 'Assembly (STEP)',
    description: 'Every part, bolt and nut as a named solid in its place, for CAD.',
    extension: 'step',
    mediaType: 'model/step',
    write: fromKit(({ machine, name }) => writeStep(machine, name)),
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
      return { data: testPieceSvg(settings), notes };
    },
  },
  {
    ...PLANAR,
    name: 'kit',
    title: 'Whole kit (ZIP)',
    description: 'The assembly page, the parts list, the test piece, and each sheet as DXF and SVG.',
    extension: 'zip',
    mediaType: 'application/zip',
    write: fromKit(writeArchive),
  },
];
