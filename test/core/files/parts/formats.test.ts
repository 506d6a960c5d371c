import { DOMParser } from '@xmldom/xmldom';
import DxfParser from 'dxf-parser';
import { SVGPathData } from 'svg-pathdata';
import { describe, expect, test } from 'vitest';
import { PART_EXPORTERS } from '../../../../core/files/parts/index.ts';
import { changePoints } from '../../../../core/linkage/change-points.ts';
import { homeAxes } from '../../../../core/linkage/frames.ts';
import { jointsByLink } from '../../../../core/linkage/linkage.ts';
import { machineOf } from '../../../../core/parts/machine/index.ts';
import { partSettings } from '../../../../core/parts/settings.ts';
import { sampleDesign } from '../../../support/linkages.ts';
import { apart, bodiesOf, edges, holds, toBoundary } from '../../../support/solids.ts';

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

// Each reader gives closed lines, holes and engraved points with y up.
const READERS = {
  dxf(text) {
    const { header, entities } = new DxfParser().parseSync(text);
    expect(header.$INSUNITS).toBe(4);
    const of = (type, layer) => entities.filter((entity) => entity.type === type && entity.layer === layer);
    const [lines, circles, strokes] = [of('LWPOLYLINE', 'CUT'), of('CIRCLE', 'CUT'), of('LWPOLYLINE', 'ENGRAVE')];
    expect(lines.length + circles.length + strokes.length + of('LWPOLYLINE', 'SHEETS').length).toBe(entities.length);
    expect(lines.every(({ shape }) => shape)).toBe(true);
    return {
      lines: lines.map(({ vertices }) => edges(vertices).flatMap(bulged)),
      holes: circles.map(({ center, radius }) => ({ at: [center.x, center.y], radius })),
      engraved: strokes.flatMap(({ vertices }) => vertices.map(({ x, y }) => [x, y])),
    };
  },
  'parts-svg'(text) {
    const root = xml(text);
    const [, , width, height] = root.getAttribute('viewBox').split(' ');
    expect([root.getAttribute('width'), root.getAttribute('height')]).toEqual([`${width}mm`, `${height}mm`]);
    const at = (node, x, y) => [Number(node.getAttribute(x)), height - node.getAttribute(y)];
    const [engraving, cuts] = ['engrave', 'cut'].map((id) =>
      all(
        all(root, 'g').find((group) => group.getAttribute('id') === id),
        'path',
      ),
    );
    const lines = cuts.map((path) => {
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
      engraved: engraving.flatMap((path) =>
        new SVGPathData(path.getAttribute('d')).commands.map(({ x, y }) => [x, height - y]),
      ),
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
  const machine = machineOf(linkage, parts);
  const plates = machine.parts.filter(({ kind }) => kind === 'plate');
  const scale = (parts.size ?? figures.longest) / figures.longest;
  const jointsOf = (link) =>
    jointsByLink(linkage)[link].map((joint) =>
      homeAxes(linkage)
        [joint].slice(0, 2)
        .map((value) => scale * value),
    );

  test.each(Object.keys(READERS))('as %s has each link, engraved, with that face up and at its true size', (format) => {
    const { lines, holes, engraved } = READERS[format](write(format, design).data);
    const around = (point, but) => lines.filter((other) => other !== but && holds(other, point));
    const outlines = lines.filter((line) => around(line[0], line).length % 2 === 0);
    expect(outlines).toHaveLength(machine.parts.length);
    expect(engraved.filter((point, n) => n % 7 === 0 && around(point).length % 2 === 0)).toEqual([]);
    const bores = outlines.map((outline) => ({
      outline,
      own: holes.filter(({ at }) => holds(outline, at) && around(at).length <= around(outline[0], outline).length + 2),
    }));
    const picks = (own, count) =>
      count
        ? own.flatMap((hole) =>
            picks(
              own.filter((other) => other !== hole),
              count - 1,
            ).map((rest) => [hole, ...rest]),
          )
        : [[]];
    for (const { name, link } of plates) {
      const wanted = jointsOf(link).slice(0, 3);
      const fits = (found) =>
        edges(found).every(([a, b], n) => Math.abs(apart(a, b) - apart(...edges(wanted)[n])) < 1e-3) &&
        // The engraved face is the one that looks at the paper, so it shows the link from the other side.
        (wanted.length < 3 || twiceArea(found) * twiceArea(wanted) < 0);
      const piece = bores.find(({ own }) => picks(own, wanted.length).some((some) => fits(some.map(({ at }) => at))));
      expect(piece, name).toBeDefined();
      expect(engraved.some((point) => holds(piece.outline, point))).toBe(true);
      expect(Math.min(...piece.own.map(({ at }) => toBoundary(piece.outline, at)))).toBeCloseTo(
        (settings.width + settings.kerf) / 2,
        1,
      );
    }
    const diameters = holes.map(({ radius }) => 2 * radius + settings.kerf - settings.pin);
    for (const fit of [0, settings.clearance]) expect(diameters).toContainEqual(expect.closeTo(fit, 4));
  });

  test('as stl is watertight bodies with grooves for their names', () => {
    const bodies = bodiesOf(write('stl', design).data);
    expect(bodies).toHaveLength(machine.parts.length);
    for (const [n, { watertight, volume, holes, box, points }] of bodies.entries()) {
      const part = machine.parts[n];
      expect([watertight, volume > 0, box.low[2], box.high[2]]).toEqual([true, true, 0, settings.thickness]);
      expect(holes).toBe(part.holes.length + part.windows.length);
      expect(points.some(([, , z]) => z > 0 && z < settings.thickness)).toBe(part.labels.length > 0);
    }
  });

  test('as an assembled stl has a bore of the right size at each joint, in the plate’s layer', () => {
    const bodies = bodiesOf(write('stl', design, { assembled: true }).data);
    for (const part of plates) {
      for (const [x, y] of jointsOf(part.link)) {
        const z = machine.paper.depth - part.layer * (settings.thickness + settings.washer) - 1;
        const radius = bodies[machine.parts.indexOf(part)].reach([x, y, z], [0.6, 0.8, 0]);
        const { diameter, key } = part.holes.find(({ centre }) => apart([x, y], centre) < 1e-6);
        expect(radius).toBeGreaterThan((key === undefined ? 1 : Math.cos(Math.PI / 6)) * (diameter / 2) - 1e-3);
        expect(radius).toBeLessThan(diameter / 2 + 0.02);
        expect(diameter).toBeGreaterThanOrEqual(settings.pin);
      }
    }
  });

  test('has an assembly page with a picture for each step, every part and bolt, and the change points', () => {
    const page = xml(write('assembly', design).data);
    const steps = all(page, 'section').filter((node) => node.getAttribute('class')?.includes('step'));
    expect(steps.every((step) => all(step, 'svg').length > 0)).toBe(true);
    const told = steps.map((step) => step.textContent).join(' ');
    for (const { name } of plates) expect(told).toContain(name);
    for (const { name, kind } of machine.pins.flatMap(({ hardware }) => hardware))
      if (kind === 'bolt') expect(told).toContain(name);
    const rows = all(page, 'tr').map((row) => all(row, 'td').map((cell) => cell.textContent));
    const listed = rows.filter((row) => /^[\d.]+°$/.test(row[0])).map((row) => Number.parseFloat(row[0]));
    expect(listed).toEqual(changePoints(linkage).map(({ angle }) => expect.closeTo((angle * 180) / Math.PI, 0)));
    expect(listed).toHaveLength(2 * linkage.cells.length);
    expect(page.textContent).toContain('fails the verdict');
    expect(
      all(page, '*').filter((node) => node.hasAttribute('src') || /^[^#]/.test(node.getAttribute('href') ?? '')),
    ).toEqual([]);
  });
});

test.each([1, 6])('a design only %i mm long is exported with a note, watertight and with all its holes', (size) => {
  const design = withParts(sampleDesign('planar', 3, 'braced'), { size, singlePlates: true });
  for (const { name } of PART_EXPORTERS.filter(({ name }) => name !== 'test-piece'))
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
    expect(all(root, 'title')[0].textContent).toContain(name);
  }
  expect(write('dxf', design).data).not.toContain('script');
  expect(
    write('parts-list', {
      ...design,
      chosen: { ...chosen, linkage: { ...chosen.linkage, links: links.with(1, { name: '=1+1', role: 'moving' }) } },
    }).data,
  ).toContain("'=1+1");
});

test('the same design gives the same bytes, whatever was exported in between', () => {
  const [design, other] = [1, 2].map((seed) => sampleDesign('planar', 2, 'four-bar', seed));
  const files = (one) => PART_EXPORTERS.map(({ name }) => Buffer.from(write(name, one).data).toString('base64'));
  const first = files(design);
  expect(files(other)).not.toEqual(first);
  expect(files(design)).toEqual(first);
});
