/** One word of a POSIX shell command. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function shellCommand(words: readonly string[]): string {
  return words.map(shellWord).join(' ');
}

/** Puts `path` at each `{input}` as data, whether that stands bare or inside either sort of quotes. */
export function withInputPath(command: string, path: string): string {
  let open = '';
  return command.replace(/\{input\}|\\[^'{]|\\'|['"]/g, (token) => {
    if (token === '{input}') return open + shellWord(path) + open;
    // A backslash protects the next character, except between single quotes.
    const mark = open === "'" ? token.at(-1) : token;
    if (mark === open) open = '';
    else if (open === '' && token.length === 1) open = token;
    return token;
  });
}
