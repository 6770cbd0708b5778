import { test } from 'vitest';
import { isInstalled } from '../runners/presets/index.js';

/** `test`, skipped by name where a program is missing. With REQUIRE_PEERS set, it fails instead. */
export function testWith(...programs) {
  const missing = programs.filter((program) => !isInstalled(program));
  if (missing.length === 0) return test;
  const reason = `needs ${missing.join(' and ')}`;
  if (!process.env.REQUIRE_PEERS) return (name, body) => test.skip(`${name} (${reason})`, body);
  return (name) =>
    test(name, () => {
      throw new Error(`this test ${reason}`);
    });
}
