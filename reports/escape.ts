// Users' text stays text in every format.

/** Control characters, which could steer a terminal or break XML, shown as escapes. */
export function printable(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(
      /[^\P{Cc}\n\t]|[\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu,
      (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

export function oneLine(text: string): string {
  return printable(text).replace(/\s*[\n\t]\s*/g, ' ');
}

/** For HTML and XML, in text and in quoted attributes. */
export function markup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

export function markdown(text: string): string {
  return oneLine(text)
    .replace(/[\\`*_[\]|~#$!@]|:(?=\/\/)|(?<=www)\./g, '\\$&')
    .replace(/(?<=^ *)[-+](?=[ -]|$)|(?<=^ *\d+)[.)](?= |$)/, '\\$&')
    .replace(/[&<>]/g, (c) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[c] ?? c);
}

export function markdownBlock(text: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}\n${printable(text)}\n${fence}`;
}

const LATEX: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
};

export function latex(text: string): string {
  return oneLine(text)
    .replace(/[\\~^<>|&%$#_{}]/g, (c) => LATEX[c] ?? `\\${c}`)
    .replace(/-(?=-)/g, '-{}');
}

/** RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function csv(rows: readonly (readonly (string | number | undefined)[])[]): string {
  const field = (value: string | number | undefined): string => {
    if (typeof value === 'number')
      return String(Number.isInteger(value) ? value : Number(value.toPrecision(5)));
    const text = printable(String(value ?? '')).replace(/^(?=\s*[=+@-]|\t)/, "'");
    return /[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(',')}\r\n`).join('');
}
