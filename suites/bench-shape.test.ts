import { expect, test } from 'vitest';
import { around, benchRun, failed } from '../testing/records.js';
import { workspace } from '../testing/workspace.js';
import { readRun } from './record-file.js';

function read(spoil) {
  const run = structuredClone(benchRun({ a: [around(2), failed('crash')], b: [3] }, { b: [1] }));
  run.claims = [{ paper: 'p', claim: 'c', work: { outcome: 'held', evidence: 'e' } }];
  spoil(run);
  return readRun(workspace({ 'run.json': JSON.stringify(run) }).folder);
}

function setting(path, value) {
  const keys = path.match(/\w+/g);
  return (run) => {
    keys.slice(0, -1).reduce((part, key) => part[key], run)[keys.at(-1)] = value;
  };
}

test.each([
  ['settings.timeout', undefined],
  ['settings.processes', 5],
  ['competitors', {}],
  ['competitors[1].name', 'a'],
  ['competitors[1].startup[0]', '1'],
  ['instances[1].id', 'i0'],
  ['instances[0].outputSize', -1],
  ['cells[0]', null],
  ['cells[0].status', 'passed'],
  ['cells[0].instance', 'i9'],
  ['cells[0].competitor', 'c'],
  ['cells[0].samples', []],
  ['cells[0].samples[2]', -1],
  ['cells[0].processes', []],
  ['cells[0].processes[1].pace', 0],
  ['cells[0].again', [2]],
  ['cells[0].calibration', null],
  ['cells[0].counters', null],
  ['cells[0].counters', { pivots: 'many' }],
  ['cells[0].error', 'small'],
  ['cells[1].verdict', undefined],
  ['cells[1].verdict.status', 'pass'],
  ['cells[1].verdict.reason', 7],
  ['claims[0].work.outcome', 'true'],
])('a damaged %s is named', (path, value) => {
  expect(() => read(setting(path, value))).toThrow(`the record is damaged: ${path}`);
});

test('a cell that comes twice is named', () => {
  expect(() => read((run) => run.cells.push(run.cells[0]))).toThrow('cells[3]: an earlier cell');
});

test('a sound record opens, also with a count that JSON could not hold', () => {
  expect(read(setting('cells[0].counters', { pivots: Number.NaN })).cells).toHaveLength(3);
});
