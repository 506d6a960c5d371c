// Loaded before the command line. At the n-th step that changes a file, it kills the process or makes the step fail.
const fs = require('node:fs');

const [how, when] = process.env.SABOTAGE.split(' ');
let steps = 0;

for (const name of ['openSync', 'fchmodSync', 'writeFileSync', 'fsyncSync', 'renameSync']) {
  const real = fs[name];
  fs[name] = (target, detail, ...rest) => {
    const changes = (name !== 'openSync' || /w/.test(detail)) && !/\.cjs\.cache/.test(target);
    if (!changes || ++steps !== Number(when)) return real(target, detail, ...rest);
    if (name === 'writeFileSync') real(target, detail.slice(0, detail.length >> 1));
    if (how === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC', syscall: name });
  };
}
require('node:module').syncBuiltinESMExports();
