import { spawnSync } from 'node:child_process';
import { testWith } from './peers.js';

const imports = (python) =>
  spawnSync(python, ['-c', FIND, 'numpy', 'scipy', 'shapely']).status === 0;
const FIND = 'import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))';

/** An interpreter that has NumPy, scipy and shapely. Debian's need not be the one on the PATH. */
export const SCIENTIFIC_PYTHON = ['/usr/bin/python3', 'python3'].find(imports);

export const testWithScipy = SCIENTIFIC_PYTHON
  ? testWith()
  : testWith('python3 with scipy and shapely');
