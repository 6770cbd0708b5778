// Paths that leave this machine or stand in source text. `rules` are those of the system at hand.
import path, { type PlatformPath } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Every system takes `/`, and a backslash is part of a name wherever it is no separator. */
export function withSlashes(file: string, rules: PlatformPath = path): string {
  return file.replaceAll(rules.sep, '/');
}

/** What a module in `folder` imports `file` by. No relative path leads to another drive. */
export function importSpecifier(folder: string, file: string, rules: PlatformPath = path): string {
  const near = rules.relative(folder, file);
  if (rules.isAbsolute(near)) return pathToFileURL(near, { windows: true }).href;
  const url = withSlashes(near, rules).replace(/[%#?\\\p{Cc}]/gu, encodeURIComponent);
  return url.startsWith('../') ? url : `./${url}`;
}
