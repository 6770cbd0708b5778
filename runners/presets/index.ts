import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { InputError } from '../../core/errors.js';
import { cdd } from './cdd.js';
import { cddFloat } from './cdd-float.js';
import { lrs } from './lrs.js';
import { normaliz, normalizBigint } from './normaliz.js';
import { polymake } from './polymake.js';
import type { Preset } from './preset.js';
import { qhull } from './qhull.js';

export const PRESETS: readonly Preset[] = [
  lrs,
  cdd,
  cddFloat,
  normaliz,
  normalizBigint,
  qhull,
  polymake,
];

export function isInstalled(executable: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => {
    try {
      return statSync(join(folder, executable)).isFile();
    } catch {
      return false;
    }
  });
}

export function expectInstalled(preset: Preset): void {
  if (isInstalled(preset.executable)) return;
  throw new InputError(
    `the preset ${preset.name} runs "${preset.executable}", which is not on the PATH. ` +
      `On Debian and Ubuntu, install the package ${preset.package}`,
  );
}

export function presetVersion(name: string | undefined): string | undefined {
  const command = PRESETS.find((preset) => preset.name === name)?.version;
  const output =
    command &&
    spawnSync('/bin/sh', ['-c', `${command} 2>&1`], { encoding: 'utf8', timeout: 10_000 }).stdout;
  return /\d+\.\d+[\w.]*/.exec(output ?? '')?.[0];
}
