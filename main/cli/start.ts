// Runs the built command line from compiled code that it keeps beside each chunk, much as Python does. Parsing the
// chunks would take longer than most commands do. Node has a compile cache of its own only from version 22.
import { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';

const chunks = new Map<string, object>();

/** The cache is a convenience: a full disk or a folder that this user cannot write to only costs time. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function keepCompiled(source: string, filename: string, cache: string): Script {
  accessSync(dirname(cache), constants.W_OK);
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  // Every function is compiled, and not only those that this run happens to call.
  setFlagsFromString('--no-lazy');
  const script = new Script(source, { filename });
  setFlagsFromString('--lazy');
  const temporary = `${cache}.${process.pid}-${process.hrtime.bigint()}`;
  try {
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, cache);
  } finally {
    rmSync(temporary, { force: true });
  }
  return script;
}

/** A chunk's name holds the hash of its content, and the engine refuses code that another version or setting made. */
function compiled(filename: string): Script {
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
  const cache = `${filename}.cache`;
  const cachedData = attempt(() => readFileSync(cache));
  const known = cachedData && new Script(source, { filename, cachedData });
  if (known && !known.cachedDataRejected) return known;
  return attempt(() => keepCompiled(source, filename, cache)) ?? new Script(source, { filename });
}

function evaluate(name: string, exports: object): void {
  const filename = join(__dirname, name);
  compiled(filename).runInThisContext()(exports, load, { exports }, filename, __dirname);
}

/** Like `require`, for the chunks of this folder. One whose name says so is read only when something in it is used. */
export function load(name: string): object {
  if (!name.startsWith('./')) return require(name);
  const known = chunks.get(name);
  if (known) return known;
  const exports = {};
  chunks.set(name, exports);
  if (name.startsWith('./on-demand-')) {
    const get = (_: object, key: string): unknown => {
      evaluate(name, Object.setPrototypeOf(exports, Object.prototype));
      return Reflect.get(exports, key);
    };
    Object.setPrototypeOf(exports, new Proxy({}, { get }));
  } else evaluate(name, exports);
  return exports;
}
