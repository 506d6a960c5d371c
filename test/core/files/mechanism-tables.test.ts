import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { solved } from '../../../assets/examples/solved.ts';
import { nearestTo } from '../../../core/analysis/nearest.ts';
import { exportDesign } from '../../../core/files/exporters.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { readMechanism } from '../../../core/index.ts';
import { kinematicsOf } from '../../../core/linkage/kinematics.ts';
import { framesOf, moved, pinsFrom } from '../../support/mechanisms.ts';

const read = (text, geometry = 'planar', options = {}) => readMechanism(text, 'mine.csv', geometry, options);
const example = (name) => solved(EXAMPLES.find(({ design }) => design.name === name));
const PINS = pinsFrom('A 0 0 ground crank', 'B -20 0 crank bar', 'C 10 40 bar arm', 'D 40 0 arm ground', 'P 40 80 bar');
const table = (header, row, end = '\n') => [header, ...PINS.map(row)].filter(Boolean).join(end);

describe('a table of joints', () => {
  test.each([
    ['as documented', table('joint,x,y,links', ({ name, at, links }) => `${name},${at},${links.join(' ')}`)],
    ['with no header', table('', ({ name, at, links }) => `${name},${at},${links.join(' ')}`)],
    ['with spaces alone', table('joint x y links', ({ name, at, links }) => [name, ...at, ...links].join(' '))],
    ['with commas alone', table('joint,x,y,links', ({ name, at, links }) => `${name},${at},${links}`)],
    ['with quoted links', table('Name,X,Y,Links', ({ name, at, links }) => `${name},${at},"${links.join(', ')}"`)],
    [
      'from a spreadsheet, in another order and unit',
      `\ufeff${table('links;y (cm);x (cm);joint', ({ name, at: [x, y], links }) => `${links.join(' ').replace('ground', 'Ground')};${y / 10},0;${x / 10},0;${name}`, '\r\n')}`,
    ],
  ])('reads %s', (_, text) => expect(read(text).draft.pins).toEqual(PINS));

  test('says how it was read', () => {
    const text = 'joint,x (in),y (in),links,type,angle (rad)\nA,0,0,ground a\nB,1,1,a b\nC,4,0,ground b,slot,0.5';
    const { draft, description } = read(text);
    expect(draft.pins[2]).toEqual({
      name: 'C',
      at: [101.6, 0],
      links: ['ground', 'b'],
      type: 'slot',
      angle: expect.closeTo(28.6479, 4),
    });
    expect(description).toMatch(
      /^Read 3 joints: x, y, joint, links, type, angle from columns 2, 3, 1, 4, 5, 6.* inches.* radians/,
    );
  });

  test('takes links that are called by numbers', () => {
    const { draft } = read('joint,x,y,links\n1,0,0,ground 1\n2,-20,0,1 2\n3,10,40,2 3\n4,40,0,3 ground\n5,40,80,2');
    expect(moved('planar', draft).linkage.links.map(({ name }) => name)).toEqual(['ground', '1', '2', '3']);
  });

  test.each([
    ['x,y\n0,0\n1,2', /line 1: No column is named links/],
    ['joint,x,y,links\nA,0,0,ground a\nB,1,2,\nC,3,4,a', /line 3, column 4: This row names no link/],
    ['joint,x,y,links\nA,0,0,ground a\nB,1,two,a b\nC,3,4,b', /line 3, column 3: “two” is not a number/],
    ['joint,x,y,links,type\nA,0,0,ground a\nB,1,2,a b,cam', /line 3: “cam” is no type of joint/],
    ['joint,x,y,links,type\nA,0,0,ground a\nB,1,2,a b,slider', /line 3: This joint has no direction/],
    ['joint,x,y,z,links\nA,0,0,1,ground a\nB,1,0,0,a b', /has a column z/],
    [`joint,x,y,links\n${'A,1,2,a b\n'.repeat(1001)}`, /past the limit/],
  ])('refuses what it cannot read, at its place', (text, message) => expect(() => read(text)).toThrow(message));
});

describe('a loop', () => {
  test.each([
    'Bennett linkage',
    '6R loop',
    'Lid through three poses',
    'Hyperbolic crank-rocker',
    'Spherical crank-rocker',
    'Hoeken’s linkage',
  ])('our own table of “%s” reads back, and draws the same path', (name) => {
    const design = example(name);
    const asked = design.geometry === 'spatial' ? 'planar' : design.geometry;
    const { draft, geometry } = read(exportDesign(design, 'dh', {}).data, asked);
    expect(geometry).toBe(design.geometry);
    for (const { tracers } of framesOf(moved(geometry, draft).linkage, 6)) {
      const point = GEOMETRIES[geometry].coordinatesOf(tracers[0]);
      expect(nearestTo(design.chosen.linkage, { point }).distance).toBeLessThan(1e-5);
    }
  });

  test('a table of several loops asks which', () => {
    const text = exportDesign(example('Ellipse scissor'), 'dh', {}).data;
    expect(() => read(text)).toThrow(/holds 3 loops.*--lines 3-6 for cell 1/);
    expect(read(text, 'planar', { lines: [7, 10] }).draft.pins).toHaveLength(4);
  });

  test('a typed table needs only lengths and twists', () => {
    const { draft, geometry, description } = read('a,alpha\n50,30\n100,90\n50,30\n100,90');
    expect(description).toMatch(/Denavit–Hartenberg.* degrees.* in space/);
    expect(moved(geometry, draft).linkage.stroke).toBeUndefined();
  });

  test('screw axes, rounded to five digits, move where they stand', () => {
    const { linkage } = example('Bennett linkage').chosen;
    const axes = linkage.cells[0].map((joint) => kinematicsOf(linkage).axes[joint]);
    const text = ['wx,wy,wz,vx,vy,vz', ...axes.map((axis) => axis.map((value) => value.toFixed(5)).join())].join('\n');
    const own = moved('spatial', read(text).draft).linkage;
    expect(own.stroke).toBeUndefined();
    for (const [n, joint] of own.cells[0].entries()) {
      const found = axes.some((axis) => axis.every((value, k) => Math.abs(value - own.joints[joint].axis[k]) < 0.01));
      expect(found, `joint ${n}`).toBe(true);
    }
  });

  test('a screw with a pitch is refused', () =>
    expect(() => read('wx,wy,wz,vx,vy,vz\n0,0,1,0,0,5\n1,0,0,0,1,0')).toThrow(/line 2: This screw has a pitch/));
});
