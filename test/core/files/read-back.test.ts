import { expect, test } from 'vitest';
import { exportDesign, readDrawing } from '../../../core/index.ts';
import { jointsByLink } from '../../../core/linkage/linkage.ts';
import { sampleDesign } from '../../support/linkages.ts';

const design = sampleDesign('planar', 2);
const readBack = (format) => readDrawing(exportDesign(design, format).data, format, 'planar');

test('both cutting files give the same closed outlines, among them a hole for every joint of every link', () => {
  const [cad, drawn] = ['dxf', 'parts-svg'].map(readBack);
  const sizesOf = ({ outlines }) =>
    outlines
      .filter(({ closed }) => closed)
      .map(({ name }) => `${name.split(', ')[1]} `)
      .sort();
  const [sides, others] = [cad, drawn].map((drawing) =>
    sizesOf(drawing)
      .map((size) => size.match(/[\d.]+/g).map(Number))
      .filter(([width, height]) => width === height || width + height > 20),
  );
  // Engraved names are small strokes, which each reader joins in its own way. Sizes come in three digits.
  expect(sides.flat()).toEqual(others.flat().map((side) => expect.closeTo(side, 0.5)));
  const holes = sizesOf(cad).filter((size) => /^(\S+) × \1 /.test(size));
  expect(holes.length).toBeGreaterThanOrEqual(jointsByLink(design.chosen.linkage).flat().length);
  expect([cad.inDoubt, drawn.inDoubt]).toEqual([false, false]);
});

test('a picture is read without its paper coming first', () => {
  expect(readBack('svg').outlines[0]).toMatchObject({ name: expect.stringMatching(/^path/), closed: true });
});
