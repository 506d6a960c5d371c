// Makes this system's installer in out/packages. Further arguments go to electron-builder, which checks
// electron-builder.json against its schema. It is fetched only here, since it is larger than all other tools together.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import './build.mjs';
import { npmCommand, ownEnvironment, ROOT, run } from './run.mjs';

const BUILDER = 'electron-builder@26.18.1';
const CONTENTS = ['out/main', 'out/preload', 'out/renderer', 'assets/icon.png', 'LICENSE'];
const APP = join(ROOT, 'out', 'app');

// All else is bundled, and electron-builder refuses an app that depends on Electron, as the npm package does.
const { name, productName, version, description, license, type, main, dependencies } = JSON.parse(
  readFileSync(join(ROOT, 'package.json'), 'utf8'),
);
// A Debian package must name a home page. A fork's own address can be given in LINKWRIGHT_HOMEPAGE.
const homepage = process.env.LINKWRIGHT_HOMEPAGE ?? 'https://linkwright.invalid';
rmSync(APP, { recursive: true, force: true });
for (const path of CONTENTS) cpSync(join(ROOT, path), join(APP, path), { recursive: true });
const manifest = {
  name,
  productName,
  version,
  description,
  license,
  type,
  main,
  homepage,
  author: 'The Linkwright contributors',
};
writeFileSync(join(APP, 'package.json'), JSON.stringify(manifest, null, 2));

const [program, ...npm] = npmCommand();
const words = ['--publish', 'never', `--config.electronVersion=${dependencies.electron}`, ...process.argv.slice(2)];
run(program, [...npm, 'exec', '--yes', `--package=${BUILDER}`, '--', 'electron-builder', ...words], {
  env: ownEnvironment(),
});
