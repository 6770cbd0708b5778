// Part of the build: writes docs/protocol.schema.json from the tasks and the keys of a domain.
import { writeFileSync } from 'node:fs';
import { ARITHMETICS, COUNTS, ORIENTATIONS, SWITCHES } from '../dist/core/domain.js';
import { distinct } from '../dist/core/lists.js';
import { PROTOCOL_VERSION } from '../dist/runners/adapters/wire.js';
import { ALL_TASKS, METHODS, TASKS } from '../dist/tasks/index.js';
import { DEFINITIONS, fieldsOf, INTEGER, listOf } from '../dist/tasks/schema.js';

const [TEXT, BOOLEAN] = [{ type: 'string' }, { type: 'boolean' }];
const defined = (name) => ({ $ref: `#/$defs/${name}` });
const restrictions = { type: 'object', ...defined('restrictions'), unevaluatedProperties: false };
const byTask = {
  type: 'object',
  propertyNames: defined('task'),
  additionalProperties: restrictions,
};
const extras = {
  trace: TEXT,
  counters: { type: 'object', additionalProperties: { type: 'number' } },
  inputChanged: BOOLEAN,
  milliseconds: { type: 'number', minimum: 0 },
  accident: BOOLEAN,
};

const schema = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  title: `One line of the hullcheck protocol, version ${PROTOCOL_VERSION}`,
  anyOf: ['handshake', 'request', 'response'].map(defined),
  $defs: {
    handshake: fieldsOf(
      {
        protocol: { const: PROTOCOL_VERSION },
        name: { ...TEXT, minLength: 1 },
        tasks: { ...listOf(defined('task')), minItems: 1 },
      },
      {
        domain: { ...restrictions, properties: { tasks: listOf({ enum: TASKS }), byTask } },
        language: { enum: ['python', 'cpp'] },
        timed: BOOLEAN,
      },
    ),
    request: {
      ...fieldsOf({ id: INTEGER, task: defined('task'), input: true }),
      oneOf: ALL_TASKS.map(({ name, schema }) => ({
        properties: { task: { const: name }, input: schema.input },
      })),
    },
    response: {
      ...fieldsOf({ id: INTEGER }, { answer: defined('answer'), error: TEXT, ...extras }),
      oneOf: [{ required: ['answer'] }, { required: ['error'] }],
    },
    answer: {
      anyOf: distinct(
        ALL_TASKS.flatMap(({ schema }) => schema.answers),
        JSON.stringify,
      ),
    },
    task: { enum: METHODS },
    restrictions: {
      type: 'object',
      properties: { arithmetic: { enum: ARITHMETICS }, orientation: { enum: ORIENTATIONS } },
      patternProperties: {
        [`^(${SWITCHES.join('|')})$`]: BOOLEAN,
        [`^(${COUNTS.join('|')})$`]: { ...INTEGER, minimum: 1 },
      },
    },
    ...DEFINITIONS,
  },
};

writeFileSync('docs/protocol.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
