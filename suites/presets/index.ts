import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { InputError } from '../../core/errors.js';
import type { Program } from '../adapters/command-runner.js';
import { cdd } from './cdd.js';
import { lrs } from './lrs.js';
import type { Preset } from './preset.js';

export const PRESETS: readonly Preset[] = [lrs, cdd];

export function isInstalled(executable: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => {
    try {
      return statSync(join(folder, executable)).isFile();
    } catch {
      return false;
    }
  });
}

export function presetProgram(preset: Preset): Program {
  if (isInstalled(preset.executable)) return preset;
  throw new InputError(
    `the preset ${preset.name} runs "${preset.executable}", which is not on the PATH. ` +
      `On Debian and Ubuntu, install the package ${preset.package}`,
  );
}
