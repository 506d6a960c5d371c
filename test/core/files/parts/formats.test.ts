import { DOMParser } from '@xmldom/xmldom';
import DxfParser from 'dxf-parser';
import { SVGPathData } from 'svg-pathdata';
import { describe, expect, test } from 'vitest';
import { PART_EXPORTERS } from '../../../../core/files/parts/index.ts';
import { changePoints } from '../../../../core/linkage/change-points.ts';
import { homeAxes } from '../../../../core/linkage/frames.ts';
import { jointsByLink } from '../../../../core/linkage/linkage.ts';
import { partSettings } from '../../../../core/parts/settings.ts';
import { planStack } from '../../../../core/parts/stack/stack.ts';
import { sampleDesign } from '../../../support/linkages.ts';
import { apart, bodiesOf, boxesMeet, edges, holds, overlaps, toBoundary } from '../../../support/solids.ts';

const write = (format, design, options = {}) =>
  PART_EXPORTERS.find(({ name }) => name === format).write(design, options);
const withParts = (design, parts) => ({ ...design, choices: { parts } });
const all = (node, name) => [...node.getElementsByTagName(name)];

function xml(text) {
  const onError = (_, message) => expect.fail(message);
  return new DOMParser({ onError }).parseFromString(text, 'text/xml').documentElement;
}

/** Points along a line with a bulge, by the formula of the DXF reference. */
function bulged([a, b]) {
  if (!a.bulge) return [[a.x, a.y]];
  const aside = (1 / a.bulge - a.bulge) / 4;
  const [x, y] = [(a.x + b.x) / 2 - aside * (b.y - a.y), (a.y + b.y) / 2 + aside * (b.x - a.x)];
  const [radius, start] = [Math.hypot(a.x - x, a.y - y), Math.atan2(a.y - y, a.x - x)];
  return Array.from({ length: 24 }, (_, n) => start + (n * Math.atan(a.bulge)) / 6).map((at) => [
    x + radius * Math.cos(at),
    y + radius * Math.sin(at),
  ]);
}

// Each reader gives closed lines, holes and texts with y up.
const READERS = {
  dxf(text) {
    const { header, entities } = new DxfParser().parseSync(text);
    expect(header.$INSUNITS).toBe(4);
    const of = (type, layer) => entities.filter((entity) => entity.type === type && entity.layer === layer);
    const [lines, circles, texts] = [of('LWPOLYLINE', 'CUT'), of('CIRCLE', 'CUT'), of('TEXT', 'ENGRAVE')];
    expect(lines.length + circles.length + texts.length + of('LWPOLYLINE', 'SHEETS').length).toBe(entities.length);
    expect(lines.every(({ shape }) => shape)).toBe(true);
    return {
      lines: lines.map(({ vertices }) => edges(vertices).flatMap(bulged)),
      holes: circles.map(({ center, radius }) => ({ at: [center.x, center.y], radius })),
      texts: texts.map(({ text, endPoint }) => ({ text, at: [endPoint.x, endPoint.y] })),
    };
  },
  'parts-svg'(text) {
    const root = xml(text);
    const [, , width, height] = root.getAttribute('viewBox').split(' ');
    expect([root.getAttribute('width'), root.getAttribute('height')]).toEqual([`${width}mm`, `${height}mm`]);
    const at = (node, x, y) => [Number(node.getAttribute(x)), height - node.getAttribute(y)];
    const lines = all(root, 'path').map((path) => {
      const { commands } = new SVGPathData(path.getAttribute('d')).aToC();
      expect(commands.at(-1).type).toBe(SVGPathData.CLOSE_PATH);
      return commands.slice(1, -1).flatMap(({ x, y, x1, y1, x2, y2 }, n) => {
        if (x1 === undefined) return [[x, height - y]];
        const cubic = (t, p, q, r, s) =>
          (1 - t) ** 3 * p + 3 * (1 - t) ** 2 * t * q + 3 * (1 - t) * t * t * r + t ** 3 * s;
        return Array.from({ length: 16 }, (_, k) => (k + 1) / 16).map((t) => [
          cubic(t, commands[n].x, x1, x2, x),
          height - cubic(t, commands[n].y, y1, y2, y),
        ]);
      });
    });
    expect(lines.flat().every(([x, y]) => x > 0 && x < width && y > 0 && y < height)).toBe(true);
    return {
      lines,
      holes: all(root, 'circle').map((node) => ({ at: at(node, 'cx', 'cy'), radius: Number(node.getAttribute('r')) })),
      texts: all(root, 'text').map((node) => ({ text: node.textContent, at: at(node, 'x', 'y') })),
    };
  },
};

const twiceArea = ([a, b, c]) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

describe.each([
  ['four-bar', 2, {}],
  ['scissor', 3, { size: 180, kerf: 0.4, pin: 4, width: 14, thickness: 5, sheetWidth: 420, sheetHeight: 297 }],
])('a %s', (kind, degree, parts) => {
  const design = withParts(sampleDesign('planar', degree, kind), parts);
  const { linkage, figures } = design.chosen;
  const settings = partSettings(parts);
  const stack = planStack(linkage, settings);
  const spacers = stack.pins.flatMap((pin) => pin.spacers).length;
  const scale = (parts.size ?? figures.longest) / figures.longest;

  test.each(Object.keys(READERS))('as %s has each link, named, unmirrored and at its true size', (format) => {
    const { lines, holes, texts } = READERS[format](write(format, design).data);
    const outlines = lines.filter((line) => !lines.some((other) => other !== line && holds(other, line[0])));
    expect(outlines).toHaveLength(stack.plates.length + spacers);
    expect(outlines.some((a, n) => outlines.slice(n + 1).some((b) => overlaps(a, b)))).toBe(false);
    for (const { name, link } of stack.plates) {
      const outline = outlines.find((line) => holds(line, texts.find(({ text }) => text === name).at));
      const [own, names] = [holes, texts].map((things) => things.filter(({ at }) => holds(outline, at)));
      expect(names).toHaveLength(own.length + 1);
      const joints = jointsByLink(linkage)[link];
      const cut = joints.map((joint) => {
        const label = names.find(({ text }) => text === linkage.joints[joint].name);
        return own.toSorted((a, b) => apart(a.at, label.at) - apart(b.at, label.at))[0];
      });
      const [found, wanted] = [cut.map(({ at }) => at), joints.map((joint) => homeAxes(linkage)[joint].slice(0, 2))];
      for (const [n, [a, b]] of edges(found).entries())
        expect(apart(a, b)).toBeCloseTo(scale * apart(...edges(wanted)[n]), 3);
      if (joints.length > 2) expect(Math.sign(twiceArea(found))).toBe(Math.sign(twiceArea(wanted)));
      for (const { radius } of cut)
        expect([0, settings.clearance]).toContainEqual(expect.closeTo(2 * radius + settings.kerf - settings.pin, 4));
      expect(Math.min(...own.map(({ at }) => toBoundary(outline, at)))).toBeCloseTo(
        (settings.width + settings.kerf) / 2,
        1,
      );
    }
  });

  test('as stl is watertight bodies that lie apart', () => {
    const bodies = bodiesOf(write('stl', design).data);
    expect(bodies).toHaveLength(stack.plates.length + spacers);
    for (const [n, { watertight, volume, holes, box }] of bodies.entries()) {
      expect([watertight, volume > 0, box.low[2], box.high[2]]).toEqual([true, true, 0, settings.thickness]);
      expect([0, 1]).toContain(holes - (stack.plates[n]?.holes.length ?? 1));
      expect(bodies.slice(n + 1).some((other) => boxesMeet(box, other.box))).toBe(false);
    }
  });

  test('as an assembled stl has a bore of the right size at each joint, in the plate’s layer', () => {
    const bodies = bodiesOf(write('stl', design, { assembled: true }).data);
    for (const [n, { link, layer }] of stack.plates.entries()) {
      for (const joint of jointsByLink(linkage)[link]) {
        const [x, y] = homeAxes(linkage)[joint].map((value) => scale * value);
        const radius = bodies[n].reach([x, y, layer * (settings.thickness + settings.washer) + 1], [0.6, 0.8, 0]);
        expect(radius).toBeGreaterThan(settings.pin / 2 - 1e-3);
        expect(radius).toBeLessThan((settings.pin + settings.clearance) / 2 + 0.02);
      }
    }
  });

  test('has an assembly sheet whose pins, layers and change points are the linkage’s', () => {
    const page = xml(write('assembly', design).data);
    const rows = all(page, 'tr').map((row) => all(row, 'td').map((cell) => cell.textContent));
    const layerOf = (name) => Number(rows.find((row) => row[1] === name && row.length === 5)[0]);
    for (const { name, links } of linkage.joints) {
      const [, length, order] = rows.find((row) => row[0]?.split(' ')[0] === name);
      const parts = order.split(' · ');
      const layers = layerOf(parts.at(-1)) - layerOf(parts[0]) + 1;
      expect(parts.reduce((sum, part) => sum + (Number.parseInt(part, 10) || 1), 0)).toBe(layers);
      expect(length).toBe(`${layers * settings.thickness + (layers - 1) * settings.washer} mm`);
      for (const link of links) expect(order).toContain(linkage.links[link].name);
    }
    expect(rows.find((row) => row[1] === 'Spacers')[0]).toBe(String(spacers));
    const listed = rows.filter((row) => /^[\d.]+°$/.test(row[0])).map((row) => Number.parseFloat(row[0]));
    expect(listed).toEqual(changePoints(linkage).map(({ angle }) => expect.closeTo((angle * 180) / Math.PI, 0)));
    expect(listed).toHaveLength(2 * linkage.cells.length);
    expect(all(page, '*').some((node) => node.hasAttribute('src') || node.hasAttribute('href'))).toBe(false);
  });
});

test.each([1, 6])('a design only %i mm long is exported with a note, watertight and with all its holes', (size) => {
  const design = withParts(sampleDesign('planar', 3, 'braced'), { size, singlePlates: true });
  for (const { name } of PART_EXPORTERS)
    expect(write(name, design).notes.join(' ')).toMatch(/too close.*A scale of [\d.]+ cures/);
  const bodies = bodiesOf(write('stl', design).data);
  expect(bodies.every(({ watertight }) => watertight)).toBe(true);
  expect(bodies.filter(({ holes }) => holes >= 2).length).toBeGreaterThanOrEqual(design.chosen.linkage.links.length);
});

test('a design of a millionth of a millimetre still gives watertight plates', () => {
  const { chosen, ...rest } = sampleDesign('planar', 2);
  const shrunk = (values, from, to) => values.map((value, n) => (n >= from && n < to ? 2e-8 * value : value));
  const joints = chosen.linkage.joints.map((joint) => ({ ...joint, factor: shrunk(joint.factor, 4, 8) }));
  const linkage = { ...chosen.linkage, joints, tracers: chosen.linkage.tracers.map((point) => shrunk(point, 0, 2)) };
  const { data, notes } = write('stl', { ...rest, chosen: { ...chosen, linkage } });
  expect(notes[0]).toContain('cannot be built at this size');
  expect(bodiesOf(data).every(({ watertight }) => watertight)).toBe(true);
  expect(bodiesOf(data).filter(({ holes }) => holes >= 2).length).toBeGreaterThanOrEqual(4);
});

test('names stay text', () => {
  const name = '</title><script>&"\n0\nEOF %%c';
  const { chosen, ...rest } = sampleDesign('planar', 2);
  const links = chosen.linkage.links.with(1, { name, role: 'moving' });
  const design = { ...rest, name, chosen: { ...chosen, linkage: { ...chosen.linkage, links } } };
  for (const format of ['parts-svg', 'assembly']) {
    const root = xml(write(format, design).data);
    expect(all(root, 'script')).toEqual([]);
    expect(all(root, 'text').map((node) => node.textContent)).toContain(name);
  }
  expect(READERS.dxf(write('dxf', design).data).texts.map(({ text }) => text)).toContain(
    '</title><script>&" 0 EOF %%%%%%c',
  );
});

test('the same design gives the same bytes, whatever was exported in between', () => {
  const [design, other] = [1, 2].map((seed) => sampleDesign('planar', 2, 'four-bar', seed));
  const files = (one) => PART_EXPORTERS.map(({ name }) => Buffer.from(write(name, one).data).toString('base64'));
  const first = files(design);
  expect(files(other)).not.toEqual(first);
  expect(files(design)).toEqual(first);
});
