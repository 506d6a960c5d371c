import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix, sep } from 'node:path';

/** A folder may import from its own layer and from those before it. */
const LAYERS = {
  core: [
    ['failure.ts', 'limits.ts', 'tolerances.ts', 'wording.ts'],
    ...['numbers', 'algebra', 'factor', 'zeros', 'mappings', 'geometry', 'draft', 'linkage', 'analysis', 'parts'],
    ...['scene', 'design', 'files', 'library', 'index.ts'],
  ],
  renderer: [
    ...['styles', 'platform', 'worker', 'state', 'ui', 'tools', 'canvas', 'pictures', 'files', 'commands'],
    ...['algebra', 'panels', 'dialogs', 'frame', 'main.tsx'],
  ],
};
const PAGE_PACKAGES = /^(pixi\.js|preact|@preact|uplot|katex)(\/|$)/;
/** The types of the messages between the page and the main process, which both sides need. */
const BRIDGE = 'main/desktop/bridge.ts';
/** All else knows a linkage through its `Kinematics` alone. */
const MAY_READ_FACTORS =
  /^(core\/(numbers|algebra|factor|zeros|mappings|draft|library)\/|core\/(linkage|design)\/(factors|geared)\/|core\/linkage\/(linkage|kinematics|scaled)\.ts|core\/design\/(design|report)\.ts|core\/files\/(design-schema|joint-table|programs\/(factorizations|latex|study))\.ts|renderer\/(panels\/factors|algebra)\/)/;
const READS_FACTORS =
  /\b(hasFactors|FactorLinkage|FactorJoint)\b|\.factor\b|\/linkage\/factors\/|'\.\/factors\/(?!solve)/;
const IMPORT = /(?:^(?:import|export)\s[^;'"]*?from\s*|^import\s*|\bimport\()'([^']+)'/gm;

function layerOf(path) {
  const [area, folder] = path.split('/');
  return LAYERS[area].findIndex((layer) => [layer].flat().includes(folder));
}

function packageFault(area, name) {
  if (area !== 'main' && (isBuiltin(name) || /^electron(\/|$)/.test(name))) return 'only main/ runs in Node';
  if (area !== 'renderer' && PAGE_PACKAGES.test(name)) return 'only renderer/ draws';
}

function fileFault(from, to) {
  const [area, other] = [from, to].map((path) => path.split('/')[0]);
  if (area === other && area in LAYERS) return layerOf(to) <= layerOf(from) ? undefined : 'that is a later layer';
  if (area === 'core') return 'core/ depends on nothing else';
  const allowed = [area, 'core', 'assets', 'package.json'].includes(other) || to === BRIDGE;
  return allowed ? undefined : `${area}/ must not depend on ${other}/`;
}

/** @returns {string[]} What is wrong with the imports of one file, whose path from the root has forward slashes. */
export function faultsIn(path, source) {
  if (path.split('/')[0] in LAYERS && layerOf(path) < 0) return [`${path} lies in no layer.`];
  if (!MAY_READ_FACTORS.test(path) && READS_FACTORS.test(source)) {
    return [`${path} reads factors, which only what shows or writes them may do: ask the linkage's kinematics.`];
  }
  return [...source.matchAll(IMPORT)].flatMap(([, name]) => {
    const fault = name.startsWith('.')
      ? fileFault(path, posix.join(posix.dirname(path), name))
      : packageFault(path.split('/')[0], name);
    return fault ? [`${path} imports ${name}: ${fault}.`] : [];
  });
}

export function wrongImports(root) {
  return ['core', 'main', 'renderer'].flatMap((area) =>
    readdirSync(join(root, area), { recursive: true })
      .filter((path) => /\.tsx?$/.test(path))
      .flatMap((path) =>
        faultsIn(`${area}/${path.replaceAll(sep, '/')}`, readFileSync(join(root, area, path), 'utf8')),
      ),
  );
}
