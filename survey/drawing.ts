// The figures of the HTML report, side by side in one SVG file.
import { parseHTML } from 'linkedom';
import { markup } from '../reports/escape.js';
import { drawAnswers } from '../reports/html/answers.js';
import type { Sighting } from './sightings.js';

const LINE = 16;

/** Undefined above dimension 3. */
export function drawingOf(
  { task, finding }: Pick<Sighting, 'task' | 'finding'>,
  title: string,
): string | undefined {
  const figures = finding.sketches ? drawAnswers(task, finding.sketches) : [];
  if (figures.length === 0) return undefined;
  let [left, bottom] = [0, 0];
  const panels = figures.map((figure) => {
    const { document } = parseHTML(`<!doctype html><html><body>${figure.text}</body></html>`);
    const svg = document.querySelector('svg');
    const [width, height] = ['width', 'height'].map((name) => Number(svg.getAttribute(name)));
    const caption: string = document.querySelector('figure').getAttribute('aria-label');
    const lines = caption
      .split(/(?<=\.) /)
      .map(
        (sentence, i) =>
          `<text x="${width / 2}" y="${height + LINE * (i + 1)}">${markup(sentence)}</text>`,
      );
    // A hundredth of a pixel is enough.
    const chart = svg.outerHTML.replace(/(\d\.\d)\d+(e-\d+)?/g, (x: string) =>
      String(Number(Number(x).toFixed(2))),
    );
    const panel = `<g transform="translate(${left})">${chart}${lines.join('')}</g>`;
    [left, bottom] = [left + width, Math.max(bottom, height + LINE * (lines.length + 1))];
    return panel;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left}" height="${bottom}" font-family="sans-serif" font-size="12" text-anchor="middle">
<title>${markup(title)}</title>
<rect width="100%" height="100%" fill="white"/>
${panels.join('\n')}
</svg>
`;
}
