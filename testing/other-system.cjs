// Preloaded into every Node process of a test: hullcheck's own code is told that it runs on
// PRETENDED_SYSTEM, and whatever that system lacks is refused to it. Node and the packages that
// hullcheck uses still see Linux, except where the pretence of macOS works for them too.
const childProcess = require('node:child_process');
const fs = require('node:fs');

const system = process.env.PRETENDED_SYSTEM;
const isWindows = system === 'win32';
const real = process.platform;

function isCalledByHullcheck() {
  return /\/dist\/bundle\//.test(new Error().stack.split('\n')[3]);
}

Object.defineProperty(process, 'platform', {
  get: () => (isCalledByHullcheck() || !isWindows ? system : real),
});

function refuse(owner, names, isLacking) {
  for (const name of names) {
    const original = owner[name];
    owner[name] = function (...args) {
      if (isCalledByHullcheck() && isLacking(...args)) {
        fs.appendFileSync(process.env.REFUSED_CALLS, `${name}(${args[0]})\n`);
        throw new Error(`${system} has no ${name}(${args[0]})`);
      }
      return original.apply(this, args);
    };
  }
}

refuse(fs, ['readdirSync', 'readFileSync'], (path) => String(path).startsWith('/proc'));
refuse(childProcess, ['spawn', 'spawnSync', 'execFileSync'], (program, _, options) =>
  isWindows
    ? /^\/bin\/|^mkfifo$/.test(program) || options?.detached
    : /bash$|^mkfifo$/.test(program),
);
refuse(process, ['kill'], (pid) => isWindows && pid < 0);
