import { createHash } from 'node:crypto';
import type { RunHeader } from '../../suites/record.js';
import { machineOf } from '../summary.js';
import { Html, html } from './template.js';

const STYLE = `
:root { color: #1c1e21; background: #fff; font: 15px/1.5 system-ui, sans-serif; }
body { max-width: 72rem; margin: 0 auto; padding: 1rem 1rem 3rem; }
h1 { font-size: 1.5rem; margin-bottom: .25rem; } h2 { font-size: 1.2rem; margin-top: 2rem; } h3 { font-size: 1rem; }
h1, h2, h3, p, li { overflow-wrap: anywhere; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: .875rem; }
th, td { padding: .25rem .6rem; border-bottom: 1px solid #dde1e6; text-align: left; white-space: nowrap; }
.text td:last-child { white-space: normal; min-width: 8rem; }
thead th { vertical-align: bottom; } th small { font-weight: 400; }
.numbers td, .numbers thead th:not(:first-child) { text-align: right; }
tbody th { font-weight: 500; position: sticky; left: 0; background: #fff; }
th button { all: inherit; display: inline; padding: 0; border: 0; cursor: pointer; }
th button:focus-visible { outline: 2px solid #0072b2; }
th[aria-sort=ascending] button::after { content: " \\25B2"; } th[aria-sort=descending] button::after { content: " \\25BC"; }
.pass { background: #e3f1fa; } .fail { background: #fbd9c4; font-weight: 600; } .inconclusive { background: #fcf3cf; }
.lead { padding: .6rem .9rem; border-radius: .4rem; }
small, .note, footer { color: #57606a; } footer { margin-top: 2.5rem; font-size: .85rem; }
pre { background: #f5f6f8; padding: .7rem; border-radius: .4rem; overflow: auto; max-height: 26rem; font-size: .85rem; }
.figures { display: grid; gap: 1.2rem 2rem; grid-template-columns: repeat(auto-fill, minmax(min(100%, 26rem), 1fr)); }
.figures > * { min-width: 0; align-self: start; } figure { margin: 0; } figure svg { max-width: 100%; height: auto; }
.panels { grid-template-columns: repeat(auto-fill, minmax(min(100%, 21rem), 1fr)); gap: 0 1.2rem; }
h4 { margin: 0; font-size: .875rem; } h4 + pre { margin-top: .25rem; } pre.test { max-height: 40rem; }
.panels pre, pre.command { white-space: pre-wrap; overflow-wrap: anywhere; }
figcaption { font-size: .875rem; } a { color: #0067a3; }
`;

const SCRIPT = `
for (const button of document.querySelectorAll('th button')) {
  button.addEventListener('click', () => {
    const head = button.closest('th');
    const sign = head.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
    for (const other of head.parentElement.children) other.removeAttribute('aria-sort');
    head.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
    const body = head.closest('table').tBodies[0];
    body.append(...[...body.rows].sort((a, b) => {
      const [x, y] = [a, b].map((row) => row.cells[head.cellIndex]);
      if (!x.dataset.value !== !y.dataset.value) return x.dataset.value ? -1 : 1;
      if (x.dataset.value) return sign * (x.dataset.value - y.dataset.value);
      return sign * x.textContent.localeCompare(y.textContent, 'en', { numeric: true });
    }));
  });
}
for (const link of document.querySelectorAll('figure a[download]')) {
  const svg = new XMLSerializer().serializeToString(link.closest('figure').querySelector('svg'));
  link.href = 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(svg);
}
`;

/** One file that needs nothing else. Its policy lets no other script run and no request out. */
export function page(title: string, run: RunHeader, body: Html): string {
  const hash = createHash('sha256').update(SCRIPT).digest('base64');
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<h1>${title}</h1>
${body}
<footer>${machineOf(run)}</footer>
<script>${new Html(SCRIPT)}</script>
</body>
</html>
`.text;
}

export interface TableCell {
  content: Html | string;
  /** What the column is sorted by. Cells without one come last. */
  value?: number;
  tone?: string;
  title?: string;
}

/** The first cell of each row is its heading. Clicking a column's heading sorts by it. */
export function table(
  head: readonly (Html | string)[],
  rows: readonly (readonly TableCell[])[],
  numbers = true,
): Html {
  const cell = ({ content, value, tone, title }: TableCell, j: number): Html => {
    const attributes = [
      value !== undefined && html` data-value="${value}"`,
      tone && html` class="${tone}"`,
      title && html` title="${title}"`,
    ];
    return j === 0
      ? html`<th scope="row"${attributes}>${content}</th>`
      : html`<td${attributes}>${content}</td>`;
  };
  return html`<div class="scroll"><table class="${numbers ? 'numbers' : 'text'}">
<thead><tr>${head.map((name) => html`<th scope="col"><button>${name}</button></th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>\n`)}</tbody></table></div>`;
}
