import { distinct } from '../../core/lists.js';
import { unknownName } from '../../core/names.js';
import { FAMILIES } from '../../generators/families/index.js';
import { usage } from '../../generators/family.js';
import { columns, indent } from '../../reports/check-terminal.js';
import { isInstalled, PRESETS } from '../../runners/presets/index.js';
import { PROPERTIES } from '../../suites/check/properties.js';
import { BUILT_INS } from '../../tasks/built-ins.js';
import { methodsOf } from '../../tasks/implementation.js';
import { ALL_TASKS } from '../../tasks/index.js';
import { allClassesOf } from '../../tasks/task.js';
import type { Command } from '../command.js';
import { EXIT } from '../exit-codes.js';
import { print } from '../output.js';

function described(items: readonly { name: string; summary: string }[]): string[][] {
  return items.map(({ name, summary }) => [name, summary]);
}

const SECTIONS: Record<string, () => string[][]> = {
  algorithms: () =>
    BUILT_INS.map((builtIn) => [
      builtIn.name,
      `${builtIn.summary} [${methodsOf(builtIn).join(', ')}]`,
    ]),
  presets: () =>
    PRESETS.map(({ name, summary, executable, package: from }) => [
      name,
      isInstalled(executable) ? summary : `${summary} (not installed: package ${from})`,
    ]),
  tasks: () => described(ALL_TASKS),
  families: () => FAMILIES.map((family) => [usage(family), family.summary]),
  classes: () => described(distinct(ALL_TASKS.flatMap(allClassesOf), ({ name }) => name)),
  properties: () => described(PROPERTIES),
};

export const command: Command = {
  usage: `[${Object.keys(SECTIONS).join('|')}]`,
  arity: [0, 1],
  options: {},
  examples: [
    ['list', 'Everything'],
    ['list families', 'What "generate" can make'],
  ],
  run([topic]) {
    const topics = Object.keys(SECTIONS);
    if (topic !== undefined && !topics.includes(topic)) throw unknownName('topic', topic, topics);
    const sections = (topic ? [topic] : topics).map(
      (name) => `${name}:\n${indent(columns(SECTIONS[name]()))}`,
    );
    print(sections.join('\n\n'));
    return EXIT.pass;
  },
};
