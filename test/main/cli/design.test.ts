import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENTRY, linkwright } from '../../support/command.ts';
import { emptyFolder } from '../folder.ts';

function inFolder(files = {}) {
  const cwd = emptyFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const contents = () =>
    Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]));
  const run = (words, input) => linkwright(words, { cwd, input });
  const report = (...flags) => JSON.parse(run(['export', 'a.linkwright', '--format', 'json', ...flags]).stdout);
  return { run, contents, report };
}

test('a curve is designed, saved and met at the parameters asked for', () => {
  const { run, report } = inFolder();
  expect(run(['design', '--curve', '-60cos(a), 30sin(a)', '-o', 'a.linkwright']).stdout).toMatch(/8 links/);
  const { frames, changePoints, mobility } = report('--at', '-1,0,inf');
  expect(frames.map(({ t }) => t)).toEqual([-1, 0, 'inf']);
  expect(frames.map(({ tracer }) => tracer.map((value) => Number(value.toFixed(9)) + 0))).toEqual([
    [0, -30, 1],
    [-60, 0, 1],
    [60, 0, 1],
  ]);
  expect([mobility, changePoints.length]).toEqual([1, 6]);
});

test('a range keeps the draft’s own parameter', () => {
  const { run, report } = inFolder();
  run(['design', '--curve', '-', '--range', '-1,2', '-o', 'a.linkwright'], 't, t^2\n');
  for (const { t, tracer } of [...report('--at', '-1,0.5,2').frames, ...report('--frames', '5').frames]) {
    expect(Math.hypot(tracer[0] - t, tracer[1] - t * t)).toBeLessThan(1e-8);
  }
  expect(run(['export', 'a.linkwright', '--format', 'json', '--at', '3']).stderr).toMatch(/outside/);
});

test('a chain file is closed into a linkage, with the same bytes every time', () => {
  const { run, contents, report } = inFolder({ 'chain.csv': 'x,y,centre,rate\n0,0,0,1\n40,0,0,-2\n60,20,0,0\n' });
  const words = ['design', '--chain', 'chain.csv', '--json', '-o', 'a.linkwright'];
  const first = [run(words).stdout, contents()];
  expect([run(words).stdout, contents()]).toEqual(first);
  expect(JSON.parse(first[0]).candidates[0].linkage).toBe('four-bar');
  expect(report('--at', 'inf').frames[0].tracer).toEqual([60, 20, 1]);
});

test('a formula may begin with a minus sign', () => {
  const { stdout } = linkwright(['factor', '-t^2 + (i + 2j)t - 2k', '--algebra', 'quaternion', '--json']);
  expect(JSON.parse(stdout).leading).toEqual(['-1', '0', '0', '0']);
});

test.each([
  [['design', '--motion', 't^2 + ', '-o', 'kept'], /Column 6/],
  [['design', '-o', 'kept'], /--motion/],
  [['design', '--motion', 't-k', '--curve', 't,t', '-o', 'kept'], /together/],
  [['design', '--points', 'missing.csv', '-o', 'kept'], /missing\.csv/],
  [['design', '--points', 'points.csv', '-o', 'points.csv'], /own input/],
  [['design', '--points', 'points.csv', '--candidate', '99', '-o', 'kept'], /no candidate 99/],
  [['design', '--trace', 'points.csv', '--tolerance', '5', '-o', 'kept'], /1%/],
  [['design', '--motion', 't-k', '-o', 'no/such/folder'], /does not exist/],
  [['export', 'kept', '--format', 'csv', '-o', 'points.csv'], /kept: The design is damaged/],
  [['export', 'kept'], /--format/],
])('%j is refused, and no file is touched', (words, cause) => {
  const files = { kept: 'earlier work', 'points.csv': 'x,y\n0,0\n10,0\n5,8\n' };
  const { run, contents } = inFolder(files);
  const { status, stderr, stdout } = run(words);
  expect([status, stdout, contents()]).toEqual([2, '', files]);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each(['design', 'export', 'factor', 'zeros', 'serve'])('%s --help shows examples', (command) => {
  expect(linkwright([command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`  linkwright ${command}`),
  });
});

test('help ends quietly when its reader has left', async () => {
  const child = spawn(process.execPath, [ENTRY, 'design', '--help'], { stdio: ['ignore', 'pipe', 'ignore'] });
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('a fit states the tolerance asked for and the error reached', () => {
  const { run } = inFolder({ 'arc.csv': 'x,y\n0,0\n15,14\n35,21\n58,19\n75,9\n' });
  const fit = (...more) => run(['design', '--trace', 'arc.csv', '--open', ...more]);
  const met = fit('--tolerance', '5%');
  expect([met.status, met.stdout]).toEqual([0, expect.stringMatching(/tolerance of 5% is met: the error is [\d.]+%/)]);
  const { status, stdout, stderr } = fit('--tolerance', '0.5%', '--max-links', '2', '--json');
  const { missed, tolerance, error, summary } = JSON.parse(stdout);
  expect([status, missed, tolerance]).toEqual([1, true, 0.005]);
  expect(error).toBeGreaterThan(tolerance);
  expect(stderr).toContain(summary);
});

test('a drawing’s scale is told in one line, and --dpi and --size change it', () => {
  const { run, contents } = inFolder({ 'a.svg': '<!-- Adobe Illustrator --><svg><circle r="36"/></svg>' });
  const read = (...flags) => {
    const { stderr } = run(['design', '--trace', 'a.svg', ...flags, '-o', 'a.linkwright']);
    const xs = JSON.parse(contents()['a.linkwright']).draft.points.map(([x]) => x);
    return [Number((Math.max(...xs) - Math.min(...xs)).toFixed(2)), stderr];
  };
  expect(read()).toEqual([19.05, expect.stringMatching(/^a\.svg.*96 pixels.*--dpi 72 or --size/)]);
  expect(read('--dpi', '72')).toEqual([25.4, expect.stringContaining('72 pixels to the inch, as asked')]);
  expect(read('--size', '50')).toEqual([50, expect.stringContaining('to 50 mm on its longest side')]);
});
