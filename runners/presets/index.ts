import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import path, { type PlatformPath } from 'node:path';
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

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The files that the shell would try for a program. */
export function placesOf(
  executable: string,
  { PATH = '', PATHEXT = '.COM;.EXE;.BAT;.CMD' }: NodeJS.ProcessEnv,
  rules: PlatformPath = path,
): string[] {
  const isWindows = rules.sep === '\\';
  const names = isWindows ? PATHEXT.split(';').map((ending) => executable + ending) : [executable];
  return (isWindows ? PATH.replaceAll('"', '') : PATH)
    .split(rules.delimiter)
    .flatMap((folder) => names.map((name) => rules.join(folder, name)));
}

export function isInstalled(executable: string): boolean {
  return placesOf(executable, process.env).some(isFile);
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
    spawnSync(`${command} 2>&1`, { shell: true, encoding: 'utf8', timeout: 10_000 }).stdout;
  return /\d+\.\d+[\w.]*/.exec(output ?? '')?.[0];
}
