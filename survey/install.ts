// Gets the pinned version of each library, unless it is there.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Library } from './library.js';
import { execute, ROOT, SURVEY, succeed } from './programs.js';

/** The libraries of `examples/` come with the project, and the others with the survey. */
function npmVersion(name: string): string | undefined {
  const file = [SURVEY, ROOT]
    .map((folder) => join(folder, 'node_modules', name, 'package.json'))
    .find(existsSync);
  return file && JSON.parse(readFileSync(file, 'utf8')).version;
}

async function debianVersion(name: string): Promise<string | undefined> {
  const { stdout } = await execute(['dpkg-query', '--status', name]);
  return /^Status: .* installed$/m.test(stdout) ? /^Version: (.*)/m.exec(stdout)?.[1] : undefined;
}

/** Without Debian's epoch, revision, and mark of a repacked source. */
export function upstream(version: string): string {
  return version.replace(/^\d+:/, '').replace(/[+-].*/, '');
}

/** With Debian's revision. Undefined unless all of the library is there, in the pinned version. */
export async function installedVersion({ from, version }: Library): Promise<string | undefined> {
  const found =
    'npm' in from ? [npmVersion(from.npm)] : await Promise.all(from.debian.map(debianVersion));
  return found.every(Boolean) && upstream(found[0] as string) === version ? found[0] : undefined;
}

async function aptRequest([main, ...others]: string[], version: string): Promise<string[]> {
  const { stdout } = await execute(['apt-cache', 'madison', main]);
  const offered = stdout.split('\n').flatMap((line) => line.split('|')[1]?.trim() ?? []);
  const pinned = offered.find((one) => upstream(one) === version);
  if (!pinned) throw new Error(`apt has no ${main} ${version}. The survey pins those of Debian 12`);
  return [`${main}=${pinned}`, ...others];
}

export async function install(libraries: readonly Library[]): Promise<void> {
  const versions = await Promise.all(libraries.map(installedVersion));
  const missing = libraries.filter((_, i) => !versions[i]);
  if (missing.some(({ from }) => 'npm' in from))
    await succeed(['npm', 'ci', '--ignore-scripts'], SURVEY);
  if (missing.some(({ from }) => 'debian' in from)) {
    const root = process.getuid?.() === 0 ? [] : ['sudo'];
    const apt = [...root, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
    await succeed([...apt, 'update']);
    const requests = await Promise.all(
      missing.map(({ from, version }) =>
        'debian' in from ? aptRequest(from.debian, version) : [],
      ),
    );
    await succeed([...apt, 'install', '-y', '--no-install-recommends', ...requests.flat()]);
  }
  for (const library of missing)
    if (!(await installedVersion(library)))
      throw new Error(`${library.name} ${library.version} is not installed. Run "npm ci" first`);
}
