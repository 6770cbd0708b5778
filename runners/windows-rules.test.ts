import { win32 } from 'node:path';
import { expect, test } from 'vitest';
import { interpreterFor } from './adapters/python.js';
import { signalOf } from './isolation/supervised.js';
import { bytesUnder } from './isolation/tree-memory.js';
import { placesOf } from './presets/index.js';
import { CMD, withWindowsProgram } from './shell.js';

test.each([
  ['C:\\p\\hull.mjs', 'C:\\p\\hull.mjs'],
  ['', '""'],
  ["a b&c^(d)'", `"a b&c^(d)'"`],
  ['C:\\my code\\', '"C:\\my code\\\\"'],
  ['say "a & b"', '"say ""a & b"""'],
  ['a\\%PATH%', '"a\\\\"^%"PATH"^%""'],
])('cmd.exe gets %j as one word', (text, word) => {
  expect(CMD.word(text)).toBe(word);
});

test('the path of an input stays data in cmd.exe, in quotes or not', () => {
  expect(CMD.withInput(`hull {input} "--in={input}" '{input}`, 'C:\\R & D\\in')).toBe(
    `hull "C:\\R & D\\in" "--in=C:\\R & D\\in" '"C:\\R & D\\in"`,
  );
});

test.each([
  ['./build/hull /fast a/b', '.\\build\\hull /fast a/b'],
  ['"C:/my code/hull" a/b', '"C:\\my code\\hull" a/b'],
  ['python tools/hull.py', 'python tools/hull.py'],
])('only the program of %j gets backslashes', (command, expected) => {
  expect(withWindowsProgram(command)).toBe(expected);
});

test('a program is looked for with each ending', () => {
  expect(placesOf('lrs', { PATH: 'C:\\a;"D:\\b c"', PATHEXT: '.EXE;.BAT' }, win32)).toEqual([
    'C:\\a\\lrs.EXE',
    'C:\\a\\lrs.BAT',
    'D:\\b c\\lrs.EXE',
    'D:\\b c\\lrs.BAT',
  ]);
});

test.each([
  ['', {}, 'python'],
  ['#!/usr/bin/python3', {}, 'python'],
  ['#!C:\\Python312\\python.exe\r\n', {}, 'C:\\Python312\\python.exe'],
  ['', { VIRTUAL_ENV: 'C:\\p\\.venv' }, 'C:\\p\\.venv\\Scripts\\python.exe'],
])('the Python for %j with %j', (source, env, program) => {
  expect(interpreterFor(source, env, true).words).toEqual([program]);
});

test('an exception counts as a signal, so that it is never excused as a refusal', () => {
  expect([0xc0000005, 0xe06d7363, 1].map((code) => signalOf({ code, signal: null }))).toEqual([
    'an access violation',
    'the exception 0xe06d7363',
    undefined,
  ]);
});

test("an older process that names the number of ours as its parent's is not counted", () => {
  const all = [
    { pid: 8, ppid: 12, elapsed: 5000, memory: 1 },
    { pid: 12, ppid: 8, elapsed: 4900, memory: 2 },
    { pid: 16, ppid: 8, elapsed: 9e6, memory: 4 },
    { pid: 20, ppid: 16, elapsed: 10, memory: 8 },
  ];
  expect(bytesUnder(all[0], all)).toBe(3);
});
