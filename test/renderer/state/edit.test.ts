import { beforeEach, expect, test, vi } from 'vitest';
import { TWO_FACTORS } from '../../../assets/examples/samples.ts';
import { rebuild, solve } from '../../../core/design/solve.ts';
import { design, draft, failure, finished, linkage, progress, solution } from '../../../renderer/state/design.ts';
import * as actions from '../../../renderer/state/edit.ts';
import { canRedo, canUndo } from '../../../renderer/state/history.ts';
import { notice } from '../../../renderer/state/notices.ts';
import { cancelSearch } from '../../../renderer/state/solver.ts';
import { switchGeometry, switchKind } from '../../../renderer/state/switches.ts';
import { FakeWorker, finishAll } from '../fake-worker.ts';

const { applyFix, cancelDrag, choose, drag, edit, editDraft, endDrag, redo, replaceDesign, undo } = actions;
const jobs = { search: (request) => solve(request), rebuild };
const settle = () => finishAll(jobs);
const lid = (x) => ({
  kind: 'poses',
  poses: [
    [0, 0, 0],
    [x, 46, 35],
    [-66, 70, 90],
  ],
});
const motion = (formula) => ({ kind: 'motion', formula });

async function open(geometry, first) {
  replaceDesign({ name: 'Test', geometry, draft: first, choices: {} });
  await settle();
  return design.value;
}

beforeEach(settle);

test('undo and redo bring back the very linkage, with no new search', async () => {
  const before = await open('planar', lid(-18));
  edit({ draft: lid(-10) });
  await settle();
  const after = design.value;
  undo();
  expect(design.value).toBe(before);
  expect(canUndo.value).toBe(false);
  redo();
  expect(design.value).toBe(after);
  expect(FakeWorker.busy()).toEqual([]);
});

test('a late result never replaces a newer one', async () => {
  await open('spherical', motion(TWO_FACTORS));
  edit({ draft: motion('(t - i)(t - 2j)(t - 3k)') });
  const [older] = FakeWorker.busy();
  edit({ draft: motion('(t - i)(t - 2j)') });
  await FakeWorker.busy()
    .find((worker) => worker !== older)
    .finish(jobs);
  older.report({ preview: 'stale' });
  await older.finish(jobs);
  expect(linkage.value.chain).toHaveLength(2);
  expect(finished.value.draft.formula).toBe('(t - i)(t - 2j)');
});

test('a typo keeps the last good linkage on screen, but not for export', async () => {
  const { chosen } = await open('spherical', motion(TWO_FACTORS));
  editDraft({ formula: 't^2 + $' });
  await settle();
  expect(failure.value.culprit.column).toBe(7);
  expect(linkage.value).toBe(chosen.linkage);
  expect(finished.value).toBeUndefined();
});

test('a burst of typing is one step and one search; after a pause it is another step', async () => {
  await open('spherical', motion('t - i'));
  for (const formula of ['t - 2', 't - 2j', '(t - 2j)(t - i)']) editDraft({ formula }, 'formula');
  await vi.advanceTimersByTimeAsync(150);
  expect(FakeWorker.busy()).toHaveLength(1);
  await settle();
  await vi.advanceTimersByTimeAsync(2000);
  editDraft({ formula: 't - k' }, 'formula');
  undo();
  expect(draft.value.formula).toBe('(t - 2j)(t - i)');
  undo();
  expect(draft.value.formula).toBe('t - i');
});

test('a drag only rebuilds, skips the moves that it cannot keep up with, and is one step', async () => {
  const before = await open('planar', lid(-18));
  const calls = [];
  const noting = (name) => (request, recipe) => {
    calls.push([name, request.draft.poses[1][0]]);
    return jobs[name](request, recipe);
  };
  const noted = { search: noting('search'), rebuild: noting('rebuild') };
  for (const x of [-17, -16, -15, -14]) drag({ draft: lid(x) });
  await finishAll(noted);
  expect(finished.value.chosen.recipe.values).toEqual(before.chosen.recipe.values);
  endDrag();
  await finishAll(noted);
  expect(calls).toEqual([
    ['rebuild', -17],
    ['rebuild', -14],
    ['search', -14],
  ]);
  undo();
  expect(design.value).toBe(before);
  expect(canUndo.value).toBe(false);
});

test('a cancelled drag leaves no trace, even when its rebuild ends afterwards', async () => {
  const before = await open('planar', lid(-18));
  drag({ draft: lid(-5) });
  cancelDrag();
  endDrag();
  await settle();
  expect(design.value).toBe(before);
  expect([canUndo.value, canRedo.value]).toEqual([false, false]);
});

test('the chosen candidate survives a new tracer, a new driver and new settings for parts', async () => {
  await open('planar', lid(-18));
  const second = solution.value.candidates[1];
  choose(second);
  edit({ choices: { tracers: [[10, 5]] } });
  edit({ choices: { driver: 2 } });
  edit({ choices: { parts: { pin: 4 } } });
  await settle();
  expect(finished.value.chosen.recipe).toEqual(second.recipe);
  expect(linkage.value.driver).toBe(2);
  expect(solution.value).toBeDefined();
});

test('a design that holds a linkage keeps it when it is opened', async () => {
  const first = await open('planar', lid(-18));
  const chosen = solution.value.candidates.at(-1);
  replaceDesign({ ...first, chosen });
  await settle();
  expect(design.value.chosen).toBe(chosen);
});

test('a cancelled search keeps the draft, and offers to search again', async () => {
  await open('planar', lid(-18));
  edit({ draft: lid(-12) });
  cancelSearch();
  await settle();
  expect([progress.value, finished.value]).toEqual([undefined, undefined]);
  applyFix(failure.value.fix);
  await settle();
  expect(finished.value.draft).toEqual(lid(-12));
});

test('going round the geometries, or through another kind, returns the draft untouched', async () => {
  const before = await open('planar', lid(-18));
  for (const name of ['spherical', 'hyperbolic', 'spatial', 'planar']) {
    switchGeometry(name);
    expect(linkage.value).toBeUndefined();
    await settle();
    expect(linkage.value.geometry).toBe(name);
  }
  switchKind('points');
  expect(linkage.value).toBeUndefined();
  switchKind('poses');
  expect(draft.value).toBe(before.draft);
});

test('the hint to switch back goes once the user has', async () => {
  await open('planar', { kind: 'curve', formula: '60cos(a), 30sin(a)' });
  switchGeometry('spherical');
  expect(notice.value.text).toMatch(/Switch back/);
  switchGeometry('planar');
  expect(notice.value).toBeUndefined();
});
