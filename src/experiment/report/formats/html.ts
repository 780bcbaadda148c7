/** The page. Its tables are written here, so they show where scripts are blocked; its script adds the rest. */
import { createHash } from 'node:crypto';
import { plural } from '../../lists';
import type { RunComparison } from '../comparison';
import { pack } from '../page-data';
import { escapeControls, isFigure, type Table, textRows } from '../table';
import type { Overview } from '../tables/catalogue';

/** What the build makes of `page/`. */
export interface PageAssets {
  readonly script: string;
  readonly style: string;
}

const EXPLORER = `
<section id="explorer" hidden>
<div class="controls">
<label>Domain <select id="domain"></select></label>
<label>Problem <input id="search" type="search" placeholder="part of a name"></label>
<label>Measure <select id="measure"></select></label>
<label class="pair">Compare <select id="challenger"></select></label>
<label class="pair">against <select id="baseline"></select></label>
</div>
<div class="plots">
<figure><h2>Cactus plot</h2><p>How many problems each run solves within a limit. Further right is better.</p>
<div class="plot"><canvas id="cactus" role="img" aria-label="Cactus plot"></canvas></div></figure>
<figure class="pair"><h2>Scatter plot</h2><p>A point for each problem. Below the diagonal the compared run does better.</p>
<div class="plot"><canvas id="scatter" role="img" aria-label="Scatter plot"></canvas></div></figure>
</div>
<h2>Problems</h2>
<div class="controls">
<label>Show <select id="show"></select></label>
<span class="pager"><output id="range"></output>
<button id="previous" type="button">Previous</button><button id="next" type="button">Next</button></span>
</div>
<div class="scroll"><table id="problems"></table></div>
</section>
<noscript><p>The plots and the table of problems need JavaScript.</p></noscript>`;

export function htmlPage(
  comparison: RunComparison,
  [headline, details]: Overview,
  { script, style }: PageAssets,
): string {
  const { runs, problems } = comparison;
  // Whatever the names hold, the browser runs this one script and fetches nothing.
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'`;
  // In a script element only `<` is special.
  const data = JSON.stringify(pack(comparison)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(`parc report: ${runs.map(({ name }) => name).join(', ')}`)}</title>
<style>${style}</style>
</head>
<body>
<header><h1>parc report</h1><p>${plural(runs.length, 'run')}, ${plural(problems.length, 'problem')}</p></header>
<main>
${headline.map(section).join('\n')}${EXPLORER}
${details.map(section).join('\n')}
</main>
<script id="data" type="application/json">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}

function section(table: Table): string {
  const [header, ...rows] = textRows(table);
  const classes = table.columns.map((column) => (isFigure(column) ? ' class="figure"' : ''));
  const line = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell, index) => `<${tag}${classes[index]}>${escaped(cell)}</${tag}>`).join('')}</tr>`;
  return `<section${table.alarm ? ' class="alarm" role="alert"' : ''}>
<h2>${escaped(table.title)}</h2>
${(table.notes ?? []).map((note) => `<p>${escaped(note)}</p>`).join('')}
<div class="scroll"><table>
<thead>${line(header, 'th')}</thead>
<tbody>${rows.map((row) => line(row, 'td')).join('\n')}</tbody>
</table></div>
</section>`;
}

/** Escapes the content of an element. Quotes can stay, since no text of the user's goes into an attribute. */
function escaped(text: string): string {
  return escapeControls(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
