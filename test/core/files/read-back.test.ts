import { expect, test } from 'vitest';
import { exportDesign, readDrawing } from '../../../core/index.ts';
import { jointsByLink } from '../../../core/linkage/linkage.ts';
import { sampleDesign } from '../../support/linkages.ts';

const design = sampleDesign('planar', 2);
const readBack = (format) => readDrawing(exportDesign(design, format).data, format, 'planar');

test('both cutting files give the same closed outlines, among them a hole for every joint of every link', () => {
  const [cad, drawn] = ['dxf', 'parts-svg'].map(readBack);
  const sizesOf = ({ outlines }) => outlines.map(({ name, closed }) => `${name.split(', ')[1]} ${closed}`).sort();
  expect(sizesOf(cad)).toEqual(sizesOf(drawn));
  expect(cad.outlines.every(({ closed }) => closed)).toBe(true);
  const holes = sizesOf(cad).filter((size) => /^(\S+) × \1 /.test(size));
  expect(holes.length).toBeGreaterThanOrEqual(jointsByLink(design.chosen.linkage).flat().length);
  expect([cad.inDoubt, drawn.inDoubt]).toEqual([false, false]);
});

test('a picture is read without its paper coming first', () => {
  expect(readBack('svg').outlines[0]).toMatchObject({ name: expect.stringMatching(/^path/), closed: true });
});
