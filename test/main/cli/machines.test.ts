import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeDesign } from '../../../core/files/design-file.ts';
import { linkwright } from '../../support/command.ts';
import { galleryDesign } from '../../support/gallery.ts';
import { SKETCHES } from '../../support/sketches.ts';
import { emptyFolder } from '../folder.ts';

function folderWith(files) {
  const cwd = emptyFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return cwd;
}

test('a search for dyads gives the same design on any number of threads', () => {
  const cwd = folderWith({ 'heart.csv': SKETCHES.heart.points.join('\n') });
  const [one, three] = [1, 3].map((threads) => {
    const words = [
      'design',
      '--trace',
      'heart.csv',
      '--linkage',
      'dyads',
      '--max-links',
      '6',
      '--threads',
      `${threads}`,
      '-o',
      'a.linkwright',
    ];
    expect(linkwright(words, { cwd }).status).toBe(0);
    return readFileSync(join(cwd, 'a.linkwright'), 'utf8');
  });
  expect(three).toBe(one);
});

test('the verdict sets the exit status, and takes the settings for parts', () => {
  const cwd = folderWith({
    gears: writeDesign(galleryDesign('Geared ellipse')),
    scissor: writeDesign(galleryDesign('Ellipse scissor')),
  });
  expect(linkwright(['verdict', 'gears'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('It passes'),
  });
  expect(linkwright(['verdict', 'gears', '--play', '0.1'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('FAIL  Little play'),
  });
  const { status, stdout } = linkwright(['verdict', 'scissor', '--json'], { cwd });
  expect([status, JSON.parse(stdout).checks[1]]).toEqual([
    1,
    expect.objectContaining({ name: 'changePoint', passes: false, angle: expect.any(Number) }),
  ]);
});

test('a buildable design keeps the settings that it was judged with', () => {
  const cwd = folderWith({});
  const words = [
    'design',
    '--curve',
    '90cos(a), 45sin(a)',
    '--buildable',
    '--size',
    '240',
    '--pin',
    '4',
    '--plate-width',
    '14',
    '-o',
    'a.linkwright',
  ];
  expect(linkwright(words, { cwd }).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, 'a.linkwright'), 'utf8')).choices.parts).toEqual({ pin: 4, width: 14 });
  const { stdout, stderr } = linkwright(
    ['export', 'a.linkwright', '--format', 'forces', '--load', '0,-2', '--upright', '--frames', '4'],
    { cwd },
  );
  expect([stdout.trim().split('\n').length, stderr]).toEqual([
    5,
    expect.stringMatching(/force of \(0, -2\) N.*weight of \d+ g/),
  ]);
});
