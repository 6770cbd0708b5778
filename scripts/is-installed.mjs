// Part of `npm run setup`: fails unless the packages were installed after the lock file last changed.
import { statSync } from 'node:fs';

const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
process.exitCode =
  changed('node_modules/.package-lock.json') > changed('package-lock.json') ? 0 : 1;
