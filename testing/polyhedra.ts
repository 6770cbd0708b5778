import { collect } from '../core/polyhedra/reduction.js';
import { represent } from '../core/polyhedra/representation.js';
import { Counters } from '../core/work.js';
import { cddRow } from '../formats/cdd-writer.js';
import { generate } from '../generators/recipe.js';
import { BUILT_INS } from '../tasks/built-ins.js';
import { describedPolytope } from '../tasks/facts/described-polytope.js';
import { Subject } from '../tasks/facts/subject.js';

function parse(kind, plain, linear) {
  const matrix = (text) =>
    text
      .split(',')
      .filter((row) => row.trim())
      .map((row) => row.trim().split(/\s+/));
  const [rows, marked] = [matrix(plain), matrix(linear)];
  return represent(kind, (rows[0] ?? marked[0]).length - 1, rows, marked);
}

/** Rows separated by commas, and then the linear rows. */
export const H = (plain, linear = '') => parse('H', plain, linear);
export const V = (plain, linear = '') => parse('V', plain, linear);

export const family = (words, kind) => generate({ words: words.split(' '), kind });

export const sortedRows = ({ rows }) => rows.map(cddRow).sort();

export const builtIn = (name) => BUILT_INS.find((candidate) => candidate.name === name);

export function solve(input, name = 'double-description') {
  const work = new Counters();
  return { ...collect(builtIn(name).facets(input, work)), work: work.totals };
}

export const described = (input) => describedPolytope(new Subject({ task: 'faces', input }));
