import { expect, test } from 'vitest';
import { faultsIn } from '../../scripts/imports.mjs';

test.each([
  ['core/algebra/a.ts', "import { x } from '../linkage/b.ts';"],
  ['core/algebra/deep/a.ts', "import type {\n  X,\n} from '../../files/b.ts';"],
  ['core/failure.ts', "export * from './numbers/a.ts';"],
  ['core/files/a.ts', "import { readFileSync } from 'node:fs';"],
  ['core/scene/a.ts', "import 'pixi.js/unsafe-eval';"],
  ['core/files/a.ts', "const b = await import('../../main/b.ts');"],
  ['core/parts/a.ts', "import { x } from '../linkage/factors/b.ts';"],
  ['core/scene/a.ts', 'const h = linkage.joints[0].factor;'],
  ['renderer/canvas/a.ts', "import { hasFactors } from '../../core/linkage/linkage.ts';"],
  ['core/unlisted/a.ts', ''],
  ['renderer/state/a.ts', "import type { B } from '../tools/b.ts';"],
  ['renderer/unlisted/a.ts', ''],
  ['main/a.ts', "import { b } from '../renderer/b.ts';"],
  ['renderer/ui/a.ts', "import { b } from '../../main/server.ts';"],
  ['renderer/ui/a.ts', "import { app } from 'electron';"],
])('refuses %s with %s', (path, source) => {
  expect(faultsIn(path, source)).toHaveLength(1);
});

test.each([
  ['core/linkage/a.ts', "import { x } from '../algebra/b.ts';\nimport { y } from './c.ts';\nimport { z } from 'zod';"],
  ['main/cli/a.ts', "import { x } from '../../core/files/b.ts';\nimport { y } from 'node:fs';"],
  ['renderer/platform/a.ts', "import type { Bridge } from '../../main/desktop/bridge.ts';"],
])('accepts %s with %s', (path, source) => {
  expect(faultsIn(path, source)).toEqual([]);
});
