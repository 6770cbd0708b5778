// The pieces of JSON Schema in which tasks describe their messages.
export type Schema = Record<string, unknown>;

export function listOf(items: Schema): Schema {
  return { type: 'array', items };
}

export function fieldsOf(required: Record<string, Schema>, optional: Schema = {}): Schema {
  return {
    type: 'object',
    required: Object.keys(required),
    properties: { ...required, ...optional },
  };
}

/** The pieces that the schema spells out once, by name. */
export const DEFINITIONS: Record<string, Schema> = {};

function named(name: string, schema: Schema): Schema {
  DEFINITIONS[name] = schema;
  return { $ref: `#/$defs/${name}` };
}

const { MAX_SAFE_INTEGER: MOST } = Number;
const COORDINATE = named('coordinate', {
  type: 'string',
  pattern: '^[+-]?(\\d+/[+-]?\\d+|(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?)$',
});

export const INTEGER: Schema = { type: 'integer' };
export const INDICES: Schema = named('indices', listOf({ ...INTEGER, minimum: 0 }));
export const INDEX_LISTS: Schema = named('indexLists', listOf(INDICES));
export const MATRIX: Schema = named('matrix', listOf(listOf(COORDINATE)));
export const NUMBER: Schema = {
  anyOf: [COORDINATE, { ...INTEGER, minimum: -MOST, maximum: MOST }],
};
export const ROWS: Schema = named('answerRows', listOf(listOf(NUMBER)));
/** Indices, points, or their coordinates in one list. */
export const POINTS: Schema = named('points', listOf({ anyOf: [NUMBER, listOf(NUMBER)] }));
export const CELLS_ANSWERS: readonly Schema[] = [
  POINTS,
  listOf(POINTS),
  fieldsOf({ vertices: POINTS, faces: POINTS }),
];
export const REPRESENTATION: Schema = named(
  'representation',
  fieldsOf({
    kind: { enum: ['H', 'V'] },
    dimension: { ...INTEGER, minimum: 1 },
    rows: MATRIX,
    linearity: INDICES,
  }),
);
export const INCIDENCES: Schema = named(
  'incidences',
  fieldsOf({ dimension: INTEGER, vertexCount: INTEGER, facets: INDEX_LISTS }),
);
export const ROWS_ANSWERS: readonly Schema[] = [
  ROWS,
  fieldsOf({ rows: ROWS }, { linearity: INDICES }),
];
