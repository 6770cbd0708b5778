// Writing commands for the system's shell, which is `sh`, or on Windows `cmd.exe`.
import { IS_WINDOWS } from './system.js';

export interface Shell {
  /** The text as one word. */
  word(text: string): string;
  /** Puts `path` at each `{input}` as data, whether that stands bare or inside quotes. */
  withInput(command: string, path: string): string;
}

export const SH: Shell = {
  word: (text) => (/^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`),
  withInput(command, path) {
    let open = '';
    return command.replace(/\{input\}|\\[^'{]|\\'|['"]/g, (token) => {
      if (token === '{input}') return open + SH.word(path) + open;
      // A backslash protects the next character, except between single quotes.
      const mark = open === "'" ? token.at(-1) : token;
      if (mark === open) open = '';
      else if (open === '' && token.length === 1) open = token;
      return token;
    });
  },
};

/**
 * For between double quotes. cmd.exe replaces %NAME% even there, so a `%` steps outside them. The
 * program then splits the line itself, and to it backslashes before a quote are escapes.
 */
function inQuotes(text: string): string {
  return text
    .replace(/(\\+)(?=["%]|$)/g, '$1$1')
    .replace(/"|%+/g, (marks) => (marks === '"' ? '""' : `"${'^%'.repeat(marks.length)}"`));
}

export const CMD: Shell = {
  word: (text) => (/^[\w+:./\\-]+$/.test(text) ? text : `"${inQuotes(text)}"`),
  withInput(command, path) {
    let isOpen = false;
    return command.replace(/\{input\}|"/g, (token) => {
      if (token !== '"') return isOpen ? inQuotes(path) : CMD.word(path);
      isOpen = !isOpen;
      return token;
    });
  },
};

/** cmd.exe takes the `/` of `./program` for a switch. With this, one config serves every system. */
export function withWindowsProgram(command: string): string {
  return command.replace(/^\s*(?:"[^"]*"|\.{0,2}[\w.-]*\/[^\s"&|<>]*)/, (program) =>
    program.replaceAll('/', '\\'),
  );
}

const SHELL = IS_WINDOWS ? CMD : SH;

export function shellWord(text: string): string {
  return SHELL.word(text);
}

export function shellCommand(words: readonly string[]): string {
  return words.map(shellWord).join(' ');
}

export function withInputPath(command: string, path: string): string {
  return SHELL.withInput(command, path);
}
