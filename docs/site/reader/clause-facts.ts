// What is said about a clause besides its text and code. To say more, add to one of the two lists.
import { markup, type Content, type Html } from '../html.ts';
import { linkFrom } from '../page.ts';
import { fragmentFor, PLAYGROUND_PAGE } from '../playground/protocol.ts';
import { depthFor, nameOf, programFor } from '../playground/try-it.ts';
import type { Definition } from './code/model.ts';
import { renderCoverage } from './coverage.ts';
import { renderFunction } from './function.ts';
import { besideTheText } from './implementations.ts';
import { homeOf, linkToDefinition } from './library.ts';
import { renderStepCount } from './step-counts.ts';
import { renderPassRate, renderTests } from './tests.ts';
import type { ClauseView } from './view.ts';

/** Gives nothing for a clause of which it has nothing to say. */
type Fact = (view: ClauseView) => Content;

const LONGEST_OPEN_LIST = 12;

/** Beside the heading. */
const HEADING_LINKS: Fact[] = [renderPassRate, renderTryIt, renderAddress];

/** Below the text and the code, by their labels. */
const FACTS: Record<string, Fact> = {
  Compiler: renderSetAside,
  Calls: (view) => renderRelatives(view, view.library.calls),
  'Called by': (view) => renderRelatives(view, view.library.calledBy),
  Tests: renderTests,
  Steps: renderStepCount,
  Reached: renderCoverage,
};

export function renderHeadingLinks(view: ClauseView): Html {
  return markup`<div class="clause-links">${HEADING_LINKS.map((fact) => fact(view))}</div>`;
}

export function renderFacts(view: ClauseView): Content {
  const rows = Object.entries(FACTS).flatMap(([label, fact]) => {
    const content = fact(view);
    return content ? [markup`<dt>${label}</dt><dd>${content}</dd>`] : [];
  });
  return rows.length > 0 && markup`<dl class="facts">${rows}</dl>`;
}

function renderTryIt({ clause, path, implementations }: ClauseView): Content {
  const code = implementations.length > 0 && programFor(clause);
  if (!code) return undefined;
  const at = nameOf(clause.title);
  const fragment = fragmentFor({ code, depth: depthFor(clause), isModule: false, at });
  return markup`<a class="try-it" href="${linkFrom(path, `${PLAYGROUND_PAGE}#${fragment}`)}">Try it</a>`;
}

function renderAddress({ book, clause }: ClauseView): Html {
  return markup`<a href="${book.index.address}#${encodeURI(clause.id)}">tc39.es</a>`;
}

/** The parser's and the code generator's functions, where they do not stand beside the text. */
function renderSetAside(view: ClauseView): Content {
  const functions = view.implementations
    .filter(({ isSetAside }) => isSetAside)
    .map((each) => renderFunction(view, each));
  return functions.length > 0 && markup`<div class="set-aside">${functions}</div>`;
}

function renderRelatives(view: ClauseView, relation: Map<Definition, Definition[]>): Content {
  const { library, path, implementations } = view;
  const own = besideTheText(implementations).map(({ definition }) => definition);
  const related = new Set(own.flatMap((definition) => relation.get(definition) ?? []));
  const links = [...related]
    .filter((definition) => !own.includes(definition))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map((definition) => {
      const href = linkFrom(path, linkToDefinition(library, definition));
      const place = homeOf(library, definition)?.clause.number ?? definition.file;
      return markup`<a href="${href}" title="${place}">${definition.name}</a> `;
    });
  if (links.length === 0) return undefined;
  const list = markup`<div class="names">${links}</div>`;
  if (links.length <= LONGEST_OPEN_LIST) return list;
  return markup`<details><summary>${links.length} functions</summary>${list}</details>`;
}
