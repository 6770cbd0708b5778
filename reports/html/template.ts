import { markup } from '../escape.js';

/** Markup that is safe as it stands. Everything else that enters a page is escaped. */
export class Html {
  constructor(readonly text: string) {}
}

type Piece = Html | string | number | false | undefined | readonly Piece[];

function render(piece: Piece): string {
  if (piece instanceof Html) return piece.text;
  if (Array.isArray(piece)) return piece.map(render).join('');
  return piece === false || piece === undefined ? '' : markup(String(piece));
}

export function html(strings: TemplateStringsArray, ...pieces: Piece[]): Html {
  return new Html(strings.reduce((text, next, i) => text + render(pieces[i - 1]) + next));
}
