import { DOMParser } from '@xmldom/xmldom';
import loadMujoco from 'mujoco-js';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { TABLE_EXPORTERS } from '../../../../core/files/joint-table.ts';
import { writeMjcf } from '../../../../core/files/programs/mjcf.ts';
import { writeUrdf } from '../../../../core/files/programs/urdf.ts';
import { frameAt } from '../../../../core/linkage/frames.ts';
import { jointMotion, kinematicsOf } from '../../../../core/linkage/kinematics.ts';
import { distance, TURN } from '../../../../core/numbers/vector.ts';
import { deltoid, ellipticPair, fourArms, gearedChain, lobedIdler } from '../../../support/geared.ts';
import { designOf } from '../../analysis/linkages.ts';

const LINKAGES = {
  'four arms': fourArms(),
  'circles in a ratio': deltoid(),
  'a lobed idler': lobedIdler(),
  'a stroke that starts away from home': { ...ellipticPair(0.65), stroke: [-1, 3] },
  'a driver that turns twice': gearedChain(
    [
      { x: 0, multiple: 2 },
      { x: 60, multiple: 3 },
    ],
    [],
    [90, 0],
  ),
};

describe('geared arms in MuJoCo', async () => {
  const mujoco = await loadMujoco();

  test.each(Object.entries(LINKAGES))('one motor takes the tracer round its whole path: %s', (_, linkage) => {
    const text = writeMjcf(designOf(linkage)).data;
    mujoco.FS.writeFile('/geared.xml', text);
    const model = mujoco.MjModel.loadFromXML('/geared.xml');
    const data = new mujoco.MjData(model);
    const start = Number(text.match(/name="start_angle" data="([^"]+)"/)[1]);
    const { period, parameterAt } = kinematicsOf(linkage);
    const stray = () => {
      mujoco.mj_forward(model, data);
      const [x, y] = frameAt(linkage, parameterAt(start + data.qpos[0])).tracers[0];
      return distance([1000 * data.site_xpos[0], 1000 * data.site_xpos[1]], [x, y]);
    };
    expect(model.nu).toBe(1);
    mujoco.mj_resetDataKeyframe(model, data, 0);
    const [first] = data.qpos;
    let worst = stray();
    for (let step = 1; step <= 4300; step++) {
      data.ctrl[0] = first + period * Math.sin((TURN / 4) * Math.min(1, step / 4000)) ** 2;
      mujoco.mj_step(model, data);
      if (step % 50 === 0 || step < 10) worst = Math.max(worst, stray());
    }
    expect(data.qpos[0] - first).toBeCloseTo(period, 2);
    expect(worst).toBeLessThan(0.05);
  });
});

describe('geared arms in URDF', () => {
  const elements = (text, name) => [...new DOMParser().parseFromString(text, 'text/xml').getElementsByTagName(name)];

  test('circular gears mimic the driver', () => {
    const { data, notes } = writeUrdf(designOf(deltoid()));
    const mimics = elements(data, 'mimic').map((mimic) => [
      mimic.parentNode.getAttribute('name'),
      mimic.getAttribute('joint'),
      Number(mimic.getAttribute('multiplier')),
    ]);
    expect(mimics).toEqual([
      ['J2', 'J1', -3],
      ['J3', 'J1', 3],
    ]);
    expect(notes.join()).not.toMatch(/cannot hold/);
  });

  test('other gears are said to be missing, and the law that is given holds', () => {
    const linkage = fourArms();
    const { data, notes } = writeUrdf(designOf(linkage));
    expect(notes.join()).toMatch(/cannot hold the changing ratio of G1, G2, G3, G4/);
    expect(elements(data, 'gear_mesh')).toHaveLength(4);
    for (const mesh of elements(data, 'gear_mesh')) {
      const [turns, [a, b]] = ['turns', 'pole'].map((name) => mesh.getAttribute(name).split(' ').map(Number));
      const [u, v] = ['first', 'second'].map(
        (name, n) => jointMotion(linkage, Number(mesh.getAttribute(name).slice(1)) - 1).position(2.2) / turns[n],
      );
      const law = 2 * Math.atan2(Math.sin(u) - b, Math.cos(u) - a) - 2 * Math.atan2(-b, 1 - a) - u;
      expect(Math.sin((law - v) / 2)).toBeCloseTo(0, 8);
    }
  });
});

describe('gears in the tables', () => {
  const [csv, json] = TABLE_EXPORTERS.map(
    ({ write }) =>
      (design) =>
        write(design, {}).data,
  );

  test('the CSV has a row for each gear and mesh, under one header', () => {
    const { data, errors } = Papa.parse(csv(designOf(deltoid())).trim(), { header: true, dynamicTyping: true });
    const column = (record, name) => data.filter((row) => row.record === record).map((row) => row[name]);
    expect(errors).toEqual([]);
    expect(column('joint', 'multiple')).toEqual([1, 3, 3]);
    expect(column('gear', 'teeth')).toEqual([51, 17, 17]);
    expect(column('gear', 'least radius (mm)')[0]).toBeCloseTo(50);
    expect(column('mesh', 'length (mm)')[1]).toBeCloseTo(100 / 3);
  });

  test('the JSON gives shapes, and says why there are no teeth', () => {
    const { gears, meshes, gearFault } = JSON.parse(
      json({ ...designOf(ellipticPair(0.9)), chosen: { linkage: ellipticPair(0.9), figures: {} } }),
    );
    expect(gears[1]).toMatchObject({ name: 'G1b', shape: 'ellipse', joint: 'J2', link: 'L2', carrier: 'L1' });
    expect(gears[1].eccentricity).toBeCloseTo(0.9, 4);
    expect(gears[1].teeth).toBeUndefined();
    expect(meshes).toEqual([{ name: 'G1', gears: ['G1a', 'G1b'], joints: ['J1', 'J2'], distance: 70, ratio: 1 }]);
    expect(gearFault).toMatch(/too eccentric/);
  });
});
