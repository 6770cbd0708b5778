import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licences of the packages that a chunk has copies of, as comments to put at its head. */
export function licences({ moduleIds }) {
  const folders = moduleIds.flatMap(
    (id) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? [],
  );
  return [...new Set(folders)]
    .map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      const text = readFileSync(join(folder, file), 'utf8');
      return `/* Includes ${folder.split('node_modules/').at(-1)}.\n\n${text}*/`;
    })
    .join('\n');
}
