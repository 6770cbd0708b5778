// Part of the build, straight after the compiler: a digest of all the code, which tells two releases
// of one version number apart.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const files = readdirSync('dist', { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => name.endsWith('.js'));
const hash = createHash('sha256');
for (const name of files.sort()) hash.update(`${name}\0${readFileSync(`dist/${name}`, 'utf8')}\0`);
writeFileSync(
  'dist/release.json',
  `${JSON.stringify({ digest: hash.digest('hex').slice(0, 12) })}\n`,
);
