import { markup, type Content, type Html } from '../html.ts';
import { linkFrom } from '../page.ts';
import { aboutPath } from './addresses.ts';
import type { Book } from './library.ts';

/** The anchor of the licence on a text's page of unnumbered parts. */
export const LICENCE_ID = 'licence-of-the-text';

/** For the foot of every page that shows some of a text. */
export function renderCredit(book: Book, path: string): Html {
  const { source, text, label } = book;
  const pin = markup`<a href="${source.repository}/tree/${source.commit}">commit ${source.commit.slice(0, 7)}</a> of ${source.date}`;
  const name = markup`<a href="${source.address}">${text?.title ?? label}</a>`;
  if (text === undefined) {
    return markup`<p class="credit">Numbers and titles are those of ${name}, at ${pin}.</p>`;
  }
  const holder = source.name.startsWith('ecma') ? 'Ecma International' : 'its authors';
  return markup`<p class="credit">This page includes material copied from ${name}, at ${pin}.
Copyright © ${holder}: see the <a href="${linkFrom(path, `${aboutPath(book.name)}#${LICENCE_ID}`)}">copyright and licence notices</a>.
The layout and the links are changed, and the code and remarks beside the text are gloss262’s. It is not the official text.</p>`;
}

/** Says how to get the text, when the site was built without it. */
export function renderAbsence({ text, source, label }: Book): Content {
  if (text !== undefined) return undefined;
  const names = [...source.cites, source.name].join(' ');
  return markup`<p class="absence">This site was built without the text of ${label}, so clauses link to <a href="${source.address}">tc39.es</a>.
To read the text beside the code, run <code>npm run sources -- ${names}</code> and then <code>npm run docs</code>.</p>`;
}

export function renderLicence({ source, licence }: Book): Html {
  const repository = markup`<a href="${source.repository}/tree/${source.commit}">its repository</a>`;
  const terms = licence
    ? markup`<p>Besides any notice above, ${repository} has this licence file.</p><pre class="licence">${licence}</pre>`
    : markup`<p>The copy that this site was built from has no licence file. For its terms, see ${repository}.</p>`;
  return markup`<h2 id="${LICENCE_ID}">Licence of the text</h2>${terms}`;
}
