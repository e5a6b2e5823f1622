// The playground: a program, its trace, and the step of the specification that is being taken.
import { type Html, markup } from '../html.ts';
import { linkFrom, type Page, type SitePart } from '../page.ts';
import { READER_FRONT_PAGE } from '../reader/addresses.ts';
import type { Library } from '../reader/library.ts';
import { dataFiles, PLAYGROUND_LOCALES } from './data-files.ts';
import { EXAMPLES } from './examples.ts';
import { fragmentFor, PLAYGROUND_PAGE } from './protocol.ts';

const TABS = { trace: 'Trace', output: 'Output', tree: 'Syntax tree', bytecode: 'Bytecode' };
const DEPTHS = [0, 1, 2, 3, 4, 6, Infinity];

export async function buildPlayground(library: Library): Promise<SitePart> {
  const page: Page = {
    path: PLAYGROUND_PAGE,
    title: 'Playground',
    area: 'playground',
    content: markup`<div class="playground">
<div class="playground-program">${toolbar()}<div id="editor"></div>${results()}</div>
<div class="playground-gloss reader"><section id="gloss" class="clause" aria-label="The current step"></section>
<p class="playground-note">Programs run in a worker, and are stopped after 2 seconds. <code>Intl</code> has the locales
${PLAYGROUND_LOCALES.join(', ')}. The specifications' text is credited <a href="${linkFrom(PLAYGROUND_PAGE, READER_FRONT_PAGE)}">in the reader</a>.</p></div>
</div>
<noscript><p>The playground needs JavaScript.</p></noscript>`,
    wide: true,
    assets: ['reader.css', 'reader-text.css', 'playground.css', 'playground.js'],
  };
  const searchEntries = [{ title: page.title, context: 'Explain a program', link: page.path }];
  return { pages: [page], searchEntries, files: await dataFiles(library) };
}

function toolbar(): Html {
  const examples = EXAMPLES.map(({ title, code, depth }) => {
    return markup`<option value="${fragmentFor({ code, depth, isModule: false })}">${title}</option>`;
  });
  const depths = DEPTHS.map(
    (depth) => markup`<option value="${depth}">${depth === Infinity ? 'all' : depth}</option>`,
  );
  return markup`<div class="playground-bar">
<h1>Playground</h1>
<select id="examples" aria-label="Examples"><option value="">Examples…</option>${examples}</select>
<label>Depth <select id="depth"><option value="">overview</option>${depths}</select></label>
<label><input id="module" type="checkbox"> Module</label>
<button id="run" type="button" title="Ctrl-Enter">Run</button>
</div>`;
}

function results(): Html {
  const tabs = Object.entries(TABS).map(
    ([id, label]) =>
      markup`<button type="button" role="tab" id="${id}-tab" aria-controls="${id}-panel">${label}</button>`,
  );
  const panel = (id: string, content: Html): Html =>
    markup`<div id="${id}-panel" role="tabpanel" aria-labelledby="${id}-tab">${content}</div>`;
  const trace = markup`<div class="playground-stepper">
<button id="back" type="button">← Back</button><button id="forward" type="button">Forward →</button>
<input id="position" type="range" min="0" max="0" value="0" aria-label="Place in the trace"><span id="count"></span>
</div>
<div id="trace" role="listbox" tabindex="0" aria-label="Trace"></div>`;
  return markup`<p id="outcome" role="status">Starting the engine…</p>
<div role="tablist" aria-label="Results">${tabs}</div>
${panel('trace', trace)}
${['output', 'tree', 'bytecode'].map((id) => panel(id, markup`<pre id="${id}" tabindex="0"></pre>`))}`;
}
