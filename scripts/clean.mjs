// Part of the build: nothing of a source file that is gone may stay in the package.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
