import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { ownCommand } from './replay-command.js';

const CLI = 'node_modules/hullcheck/cli/hullcheck.cjs';

test.each([
  [`C:/p/${CLI}`, win32, 'C:/p', 'npx hullcheck'],
  [`C:/p/${CLI}`, win32, 'C:/p/src', 'npx hullcheck'],
  [`C:/other/${CLI}`, win32, 'C:/p', `node C:/other/${CLI}`],
  [`D:/p/${CLI}`, win32, 'C:/p', `node D:/p/${CLI}`],
  ['C:/p/cli/hullcheck.cjs', win32, 'C:/p', 'node ./cli/hullcheck.cjs'],
  [`/p/node_modules/.pnpm/hullcheck@0.1.0/${CLI}`, posix, '/p', 'npx hullcheck'],
  [`/p/.yarn/unplugged/hullcheck-file-1a/${CLI}`, posix, '/p', 'yarn hullcheck'],
])('%s is started again', (script, rules, folder, command) => {
  expect(ownCommand(rules.normalize(script), rules, folder).join(' ')).toBe(command);
});
