// Ties a test to the user's own file, and saves it.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, isAbsolute, join, relative } from 'node:path';
import { writeAtomically } from '../../../formats/files.js';
import type { Language } from '../../../runners/adapters/runner.js';
import { type Competitor, moduleSource } from '../../../runners/competitor.js';
import { importSpecifier, withSlashes } from '../../../runners/paths.js';
import type { RegressionTest } from '../../record.js';
import { stringLiteral } from '../literal.js';

const EXTENSIONS: Record<Language, string> = { javascript: 'mjs', python: 'py', cpp: 'cpp' };

/** A compiled program is taken to come from the source of the same name beside it. */
function sourceOf(language: Language, { use, process }: Competitor): string | undefined {
  if (language === 'python') return use;
  if (language === 'javascript') return [moduleSource(use)].find((path) => isAbsolute(path ?? ''));
  return ['cpp', 'cc', 'cxx']
    .map((extension) => `${process?.replace(/\.exe$/i, '')}.${extension}`)
    .find(existsSync);
}

/** The lines that bring the function into a test that stands in `folder`. */
function importOf(
  language: Language,
  task: string,
  file: string,
  folder: string,
): string | undefined {
  const path = withSlashes(relative(folder, file));
  if (language === 'cpp') {
    // An #include has no escapes.
    if (/["\\\p{Cc}]/u.test(path)) return undefined;
    return `#define main adapter_main\n#include "${path}"\n#undef main`;
  }
  if (language === 'javascript')
    return `import implementation from ${stringLiteral(importSpecifier(folder, file), language)};`;
  const name = basename(path, '.py');
  if (path === `${name}.py` && /^(?!test_)[a-z]\w{2,}$/i.test(name))
    return `from ${name} import ${task}`;
  return `import os, runpy, sys
path = os.path.join(os.path.dirname(__file__), ${stringLiteral(path, language)})
sys.path.insert(0, os.path.dirname(path))
${task} = runpy.run_path(path)["${task}"]`;
}

/** The test as it would stand in `folder`. It is unchanged if the source is not known. */
export function located(
  test: RegressionTest,
  task: string,
  competitor: Competitor,
  folder = '.',
): RegressionTest {
  const source = sourceOf(test.language, competitor);
  return { ...test, head: (source && importOf(test.language, task, source, folder)) || test.head };
}

/** No test runner takes a file of this name for its own. Returns the test for the current folder. */
export function saveTest(
  out: string,
  test: RegressionTest,
  task: string,
  competitor: Competitor,
): RegressionTest {
  const folder = join(out, 'regressions');
  const { head, body, language } = located(test, task, competitor, folder);
  const text = `${head}\n${body}\n`;
  const id = createHash('sha256').update(text).digest('hex').slice(0, 12);
  const file = withSlashes(join(folder, `${task}-${id}.${EXTENSIONS[language]}`));
  writeAtomically(file, text);
  return { ...located(test, task, competitor), file };
}
