import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { Html, html } from './template.js';

/** A chart as inline SVG that stands on its own when saved. Text enters it through the DOM only. */
export function figureOf(caption: string, options: Plot.PlotOptions, showsCaption = true): Html {
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  const svg = Plot.plot({
    document,
    style: { background: 'white', color: '#1c1e21', fontSize: '12px' },
    ...options,
  });
  svg.setAttribute('role', 'img');
  const file = `${caption.replace(/\W+/g, '-').replace(/^-|-$/g, '').slice(0, 60)}.svg`;
  return html`<figure aria-label="${caption}">${new Html(svg.outerHTML)}<figcaption>${showsCaption && caption} <a download="${file}">Save SVG</a></figcaption></figure>`;
}
