import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import loadMujoco from 'mujoco-js';
import { Matrix4, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { writeMjcf } from '../../../../core/files/programs/mjcf.ts';
import { writeUrdf } from '../../../../core/files/programs/urdf.ts';
import { GEOMETRIES } from '../../../../core/geometry/index.ts';
import { changePoints, clearAngle } from '../../../../core/linkage/change-points.ts';
import { frameAt, tracerPath } from '../../../../core/linkage/frames.ts';
import { jointMotion } from '../../../../core/linkage/kinematics.ts';
import { parameterAt, strokeAngles } from '../../../../core/linkage/timing.ts';
import { bounds, distance, scale, TURN } from '../../../../core/numbers/vector.ts';
import { emptyFolder } from '../../../main/folder.ts';
import { randomDyads } from '../../../support/dyads.ts';
import { designOf, linkageOf, randomLinkage, withSlider } from '../../analysis/linkages.ts';

const AWKWARD_NAME = `<a b="c"> & ]]> -- 'ü' \u0007`;
const LINKAGES = {
  'planar four-bar': randomLinkage('planar', 2, 'four-bar', 1),
  'four-bar driven at the coupler': randomLinkage('planar', 2, 'four-bar', 2, { driver: 3 }),
  'planar scissor': randomLinkage('planar', 4, 'scissor', 3),
  'spherical braced chain': randomLinkage('spherical', 3, 'braced', 4),
  'Bennett loop': randomLinkage('spatial', 2, 'four-bar', 5),
  '6R loop': randomLinkage('spatial', 3, 'loop', 6),
  'chain with a slider': withSlider({ stroke: [-2, 1] }),
};

function inMetres({ geometry }, point) {
  const [x, y, z = 0] = GEOMETRIES[geometry].coordinatesOf(point);
  return scale([x, y, z], geometry === 'spherical' ? 0.1 : 0.001);
}
const tracerAt = (linkage, angle) => inMetres(linkage, frameAt(linkage, parameterAt(linkage, angle)).tracers[0]);

function position(linkage, name, angle) {
  const motion = jointMotion(
    linkage,
    linkage.joints.findIndex((joint) => joint.name === name),
  );
  return motion.position(angle) * (motion.turns ? 1 : 0.001);
}

/** The middle of the longest stretch with no change point. */
function clearStretch(linkage) {
  const flat = changePoints(linkage).map(({ angle }) => angle);
  const ends = flat.length > 0 ? [...flat, flat[0] + TURN] : strokeAngles(linkage);
  const [from, to] = ends
    .slice(1)
    .map((end, n) => [ends[n], end])
    .reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));
  const margin = flat.length > 0 ? (to - from) / 8 : 0;
  return [from + margin, to - margin];
}

describe('mjcf in MuJoCo', async () => {
  const mujoco = await loadMujoco();

  function load(text) {
    mujoco.FS.writeFile('/model.xml', text);
    const model = mujoco.MjModel.loadFromXML('/model.xml');
    const id = (kind, name) => mujoco.mj_name2id(model, mujoco.mjtObj[`mjOBJ_${kind}`].value, name);
    return { model, data: new mujoco.MjData(model), id };
  }

  /** Only the motors are set after the start. Gives the tracer's largest distance from ours, against the path's size. */
  function strayOf(linkage, text) {
    const { model, data, id } = load(text);
    const [from, to] = clearStretch(linkage);
    const names = linkage.joints.map(({ name }) => name);
    const motors = names.filter((name) => id('ACTUATOR', name) >= 0);
    expect(motors).toHaveLength(linkage.mobility);
    const counted = (name, angle) => position(linkage, name, angle) - position(linkage, name, clearAngle(linkage));
    for (const name of names) data.qpos[id('JOINT', name)] = counted(name, from);
    const { min, max } = bounds(tracerPath(linkage, 60).map((point) => inMetres(linkage, point)));
    let [worst, last] = [0, from];
    for (let stop = 1; stop <= 8; stop++) {
      const goal = from + ((to - from) * stop) / 8;
      for (let step = 1; step <= 600; step++) {
        const angle = last + (goal - last) * Math.sin((Math.PI / 2) * Math.min(1, step / 300)) ** 2;
        for (const name of motors) data.ctrl[id('ACTUATOR', name)] = counted(name, angle);
        mujoco.mj_step(model, data);
      }
      worst = Math.max(worst, distance([...data.site_xpos.slice(0, 3)], tracerAt(linkage, goal)));
      last = goal;
    }
    return worst / distance(min, max);
  }

  test.each(Object.entries(LINKAGES))('the tracer stays on ours: %s', (_, linkage) => {
    const stray = strayOf(linkage, writeMjcf(designOf(linkage, AWKWARD_NAME)).data);
    expect(stray).toBeLessThan(1e-4);
  });

  const FLAT_AT_HOME = [0, 1, 2].map((n) => {
    const { factorAbout } = GEOMETRIES.planar;
    const factors = [factorAbout([0, 0, 1], 0, 1), factorAbout([40 + 10 * n, 0, 1], 0, [2, -2, 3][n])];
    return { ...linkageOf('planar', factors, 'four-bar'), tracers: [[50, 30, 1]] };
  });
  const WHOLE_TURNS = [...FLAT_AT_HOME, randomDyads('planar', 2, 1), randomDyads('spherical', 1, 2)];

  test.each(WHOLE_TURNS)('a $geometry $kind, as loaded, follows its path through a whole turn', (linkage) => {
    const text = writeMjcf(designOf(linkage)).data;
    const { model, data, id } = load(text);
    const start = Number(text.match(/name="start_angle" data="([^"]+)"/)[1]);
    for (const { angle } of changePoints(linkage))
      expect(Math.abs(Math.sin((angle - start) / 2))).toBeGreaterThan(0.17);
    const sense = Math.sign(jointMotion(linkage, 0).ratio(0));
    const { min, max } = bounds(tracerPath(linkage, 60).map((point) => inMetres(linkage, point)));
    let worst = 0;
    for (let step = 1; step <= 4200; step++) {
      data.ctrl[id('ACTUATOR', 'J1')] = (sense * TURN * step) / 4000;
      mujoco.mj_step(model, data);
      if (step % 50) continue;
      mujoco.mj_forward(model, data);
      const angle = start + sense * data.qpos[id('JOINT', 'J1')];
      worst = Math.max(worst, distance([...data.site_xpos.slice(0, 3)], tracerAt(linkage, angle)));
    }
    expect(sense * data.qpos[id('JOINT', 'J1')]).toBeGreaterThan(TURN);
    expect(worst / distance(min, max)).toBeLessThan(0.005);
  });

  test('without its constraints it does not', () => {
    const linkage = LINKAGES['planar four-bar'];
    expect(strayOf(linkage, writeMjcf(designOf(linkage)).data.replace(/<weld .*/g, ''))).toBeGreaterThan(0.05);
  });

  test('the keyframes are the start of the stroke, and the place furthest from change points', () => {
    const linkage = randomLinkage('planar', 3, 'scissor', 3, { stroke: [0.5, -1] });
    const closed = LINKAGES['planar scissor'];
    const [from, to] = clearStretch(closed);
    for (const [each, key, angle] of [
      [linkage, 'start', strokeAngles(linkage)[0]],
      [closed, 'clear', (from + to) / 2],
    ]) {
      const { model, data, id } = load(writeMjcf(designOf(each)).data);
      mujoco.mj_resetDataKeyframe(model, data, id('KEY', key));
      for (let step = 0; step < 100; step++) mujoco.mj_step(model, data);
      expect(distance([...data.site_xpos.slice(0, 3)], tracerAt(each, angle))).toBeLessThan(1e-8);
    }
  });
});

describe.each(Object.entries(LINKAGES))('urdf: %s', (_, linkage) => {
  const { data } = writeUrdf(designOf(linkage, AWKWARD_NAME));

  test('check_urdf accepts it', (context) => {
    const path = join(emptyFolder(), 'model.urdf');
    writeFileSync(path, data);
    const { error, status, stdout } = spawnSync('check_urdf', [path], { encoding: 'utf8' });
    context.skip(Boolean(error) && !process.env.CI, 'check_urdf is not installed (Debian: liburdfdom-tools)');
    expect([status, stdout]).toEqual([0, expect.stringContaining('root Link: L0')]);
  });

  test('our joint angles put its tracer on ours, and close its loops', () => {
    const robot = new DOMParser({ onError: onWarningStopParsing }).parseFromString(
      data.replaceAll('\ufffd', ''),
      'text/xml',
    );
    const all = (tag) => [...robot.getElementsByTagName(tag)];
    const attribute = (joint, tag, name) => joint.getElementsByTagName(tag)[0].getAttribute(name);
    const vector = (joint, tag) => new Vector3(...attribute(joint, tag, 'xyz').split(' ').map(Number));
    const angle = clearStretch(linkage)[0] + 0.3;
    const poses = { L0: new Matrix4() };
    for (const joint of all('joint')) {
      const pose = poses[attribute(joint, 'parent', 'link')]
        .clone()
        .multiply(new Matrix4().makeTranslation(vector(joint, 'origin')));
      const type = joint.getAttribute('type');
      const moved = type === 'fixed' ? 0 : position(linkage, joint.getAttribute('name'), angle);
      if (type === 'continuous') pose.multiply(new Matrix4().makeRotationAxis(vector(joint, 'axis'), moved));
      if (type === 'prismatic')
        pose.multiply(new Matrix4().makeTranslation(vector(joint, 'axis').multiplyScalar(moved)));
      poses[attribute(joint, 'child', 'link')] = pose;
    }
    const place = (name, offset = [0, 0, 0]) => new Vector3(...offset).applyMatrix4(poses[name]).toArray();
    expect(robot.documentElement.getAttribute('name')).toBe(AWKWARD_NAME.slice(0, -1));
    expect(distance(place('tracer'), tracerAt(linkage, angle))).toBeLessThan(1e-12);
    expect(all('closing_joint')).toHaveLength(linkage.cells.length);
    for (const joint of all('closing_joint')) {
      for (const offset of [undefined, joint.getAttribute('axis').split(' ').map(Number)]) {
        expect(
          distance(place(joint.getAttribute('parent'), offset), place(joint.getAttribute('child'), offset)),
        ).toBeLessThan(1e-11);
      }
    }
  });
});
