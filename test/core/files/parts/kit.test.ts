import { strFromU8, unzipSync } from 'fflate';
import openCascade from 'occt-import-js';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { exportDesign } from '../../../../core/files/exporters.ts';
import { cross, dot } from '../../../../core/numbers/vector.ts';
import { machineOf } from '../../../../core/parts/machine/index.ts';
import { distinctNames } from '../../../../core/parts/machine/parts.ts';
import { boreContour, flattenedWithin } from '../../../../core/parts/shapes/outline.ts';
import { galleryDesign } from '../../../support/gallery.ts';
import { boxOf, edges } from '../../../support/solids.ts';

const names = ['Geared ellipse', 'Quick return'];
const cad = await openCascade();

const area = (ring) => edges(ring).reduce((sum, [a, b]) => sum + (a[0] * b[1] - a[1] * b[0]) / 2, 0);

function volumeOf({ attributes: { position }, index }) {
  const corner = (n) => position.array.slice(3 * index.array[n], 3 * index.array[n] + 3);
  let volume = 0;
  for (let n = 0; n < index.array.length; n += 3) volume += dot(corner(n), cross(corner(n + 1), corner(n + 2))) / 6;
  return volume;
}

test.each(names)('Open CASCADE reads the STEP file of “%s” as the named solids of the assembled machine', (name) => {
  const design = { ...galleryDesign(name), name: 'It’s a \\ “test”' };
  const machine = machineOf(design.chosen.linkage);
  const fine = { linearDeflectionType: 'absolute_value', linearDeflection: 0.01, angularDeflection: 0.2 };
  const { success, root, meshes } = cad.ReadStepFile(new TextEncoder().encode(exportDesign(design, 'step').data), fine);
  expect([success, root.children[0].name]).toEqual([true, design.name]);
  for (const [n, own] of distinctNames(machine.parts).entries()) {
    const { outline, windows, holes, layer } = machine.parts[n];
    const mesh = meshes.find((other) => other.name === own);
    const [whole, ...cut] = [outline, ...windows, ...holes.map(boreContour)].map((contour) =>
      area(flattenedWithin(contour, 0.001)),
    );
    expect(volumeOf(mesh) / (3 * cut.reduce((rest, opening) => rest - opening, whole)), own).toBeCloseTo(1, 1.5);
    const { low, high } = boxOf(
      Array.from({ length: mesh.attributes.position.array.length / 3 }, (_, k) =>
        mesh.attributes.position.array.slice(3 * k, 3 * k + 3),
      ),
    );
    const wanted = boxOf(flattenedWithin(outline, 0.001));
    expect([low[0], high[1], high[2]]).toEqual(
      [wanted.low[0], wanted.high[1], machine.paper.depth - 3.5 * layer].map((value) => expect.closeTo(value, 1)),
    );
  }
  const bought = machine.pins.flatMap((pin) => pin.hardware.map((item) => `${pin.name}: ${item.name}`));
  expect(root.children[0].children.map((node) => node.name)).toEqual(
    expect.arrayContaining(bought.filter((item) => /bolt/.test(item))),
  );
});

test.each(['hand', 'nema17', '28byj48'])(
  'with the drive %s, the list holds all that is bought, and bolts have stock lengths',
  (drive) => {
    const design = galleryDesign('Geared ellipse', { drive, pen: 6 });
    const { pins, parts } = machineOf(design.chosen.linkage, design.choices.parts);
    const { data } = Papa.parse(exportDesign(design, 'parts-list').data.slice(1), {
      header: true,
      skipEmptyLines: true,
    });
    const total = (source) =>
      data
        .filter((row) => row.source === source && !row.item.startsWith('sheet'))
        .reduce((sum, row) => sum + Number(row.count), 0);
    expect([total('buy'), total('cut')]).toEqual([pins.flatMap(({ hardware }) => hardware).length, parts.length]);
    const lengths = data.flatMap(({ item }) => /^M[\d.]+ × (\d+) bolt/.exec(item)?.[1] ?? []).map(Number);
    expect(lengths.length).toBeGreaterThan(1);
    expect(lengths.filter((length) => ![6, 8, 12, 16].includes(length) && length % 5 !== 0)).toEqual([]);
    expect(data.some(({ item }) => /NEMA|28BYJ/.test(item))).toBe(drive !== 'hand');
    expect(data.some(({ item }) => item.includes('Ø6'))).toBe(true);
  },
);

test('the whole kit holds the page, the list, the test piece and each sheet', () => {
  const design = galleryDesign('Geared ellipse', { sheetWidth: 215, sheetHeight: 190 });
  const files = unzipSync(exportDesign(design, 'kit').data);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(['assembly.html', 'parts-list.csv', 'test-piece.svg', 'sheet-1.dxf', 'sheet-2.svg']),
  );
  const pieces = Object.keys(files)
    .filter((file) => /^sheet.*svg$/.test(file))
    .flatMap((file) => strFromU8(files[file]).match(/<g data-part/g));
  expect(pieces).toHaveLength(machineOf(design.chosen.linkage).parts.length);
});

test('a part that is larger than the sheet is named, with a remedy', () => {
  const { notes } = exportDesign(galleryDesign('Geared ellipse', { sheetWidth: 100, sheetHeight: 100 }), 'dxf');
  expect(notes.join(' ')).toMatch(/L0.* will not fit on a sheet of 100 × 100 mm\. Take a larger sheet/);
});
