// One clause: its heading, its text beside its code, and the facts below them.
import { HTMLElement, type Node } from 'node-html-parser';
import { isWithin, type Clause } from '../../../spec/clause-index.ts';
import { nothingToImplement } from '../../../spec/nothing-to-implement.ts';
import { markup, type Content, type Html } from '../html.ts';
import { linkFrom } from '../page.ts';
import { sourceLink } from './addresses.ts';
import { renderFacts, renderHeadingLinks } from './clause-facts.ts';
import { coveredSteps } from './code/step-keys.ts';
import { coverageOf } from './coverage.ts';
import { homeOf, linkToDefinition, type Implementation } from './library.ts';
import { renderListing, type Passage } from './listing.ts';
import { renderText, type ClauseView } from './view.ts';

/** A stretch of the text, and the code that goes beside it. */
interface Row {
  text: Content;
  /** The algorithms in the stretch, counted from 1. */
  algorithms: number[];
}

export function renderClause(view: ClauseView): Html {
  const { book, clause, headingLevel } = view;
  const text = book.text?.clauses.get(clause.id);
  const title = text ? renderText(view, text.heading.childNodes) : clause.title;
  const rows = text ? splitIntoRows(view, text.body, text.algorithms) : [outlineRow(view)];
  const sequel = text?.sequel.some((node) => node instanceof HTMLElement) && text.sequel;
  return markup`
<section class="${['clause', ...new Set(text?.marks)].join(' ')}" id="${clause.id}">
<header class="clause-heading">
<h${headingLevel}><a class="clause-number" href="#${encodeURI(clause.id)}">${clause.number}</a> ${title}</h${headingLevel}>
${text && renderText(view, text.lead)}${renderHeadingLinks(view)}
</header>
${renderExemption(view)}${rows.map((row, position) => renderRow(view, row, position === 0))}${renderFacts(view)}
</section>${sequel && markup`<div class="spec-text">${renderText(view, sequel)}</div>`}`;
}

/** The algorithm that a function stands beside. Without one, it stands at the top. */
function firstAlgorithm({ algorithms }: Implementation, clause: Clause): number | undefined {
  const claimsAll = algorithms.length === (clause.algorithms?.length ?? 0);
  return claimsAll ? undefined : algorithms.toSorted((a, b) => a - b)[0];
}

function isImplemented({ implementations }: ClauseView, algorithm: number): boolean {
  return implementations.some(({ algorithms }) => algorithms.includes(algorithm));
}

/** Starts a row at each algorithm that has a function of its own, so that the two stay level. */
function splitIntoRows(view: ClauseView, body: Node[], algorithms: HTMLElement[]): Row[] {
  const starts = view.implementations.map((each) => firstAlgorithm(each, view.clause));
  const cuts = [{ at: 0, algorithm: 1 }];
  algorithms.forEach((element, position) => {
    const algorithm = position + 1;
    const changes = isImplemented(view, algorithm) !== isImplemented(view, algorithm - 1);
    if (algorithm === 1 || !(starts.includes(algorithm) || changes)) return;
    const before = element.previousElementSibling;
    const at = body.indexOf(before?.tagName === 'EMU-GRAMMAR' ? before : element);
    if (at > 0) cuts.push({ at, algorithm });
  });
  return cuts.map(({ at, algorithm }, position) => {
    const next = cuts.at(position + 1);
    const nodes = body.slice(at, next?.at);
    return {
      text: nodes.some((node) => node.text.trim() !== '') && renderText(view, nodes),
      algorithms: range(algorithm, next ? next.algorithm - 1 : algorithms.length),
    };
  });
}

/** What the index alone can say of the text. */
function outlineRow({ book, clause, implementations }: ClauseView): Row {
  const algorithms = clause.algorithms ?? [];
  const productions = algorithms.flatMap((algorithm) => algorithm.productions ?? []);
  const text = markup`
<p><a href="${book.index.address}#${encodeURI(clause.id)}">Read ${clause.number} at tc39.es</a></p>
${productions.map((production) => markup`<p><code>${production}</code></p>`)}`;
  return {
    text: algorithms.length + implementations.length > 0 && text,
    algorithms: range(1, algorithms.length),
  };
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

function renderRow(view: ClauseView, { text, algorithms }: Row, isFirst: boolean): Content {
  const functions = view.implementations
    .filter((each) => {
      const algorithm = firstAlgorithm(each, view.clause);
      return algorithm === undefined ? isFirst : algorithms.includes(algorithm);
    })
    .sort((a, b) => Number(b.isHome) - Number(a.isHome))
    .map((each) => renderFunction(view, each));
  const missing = exemptionOf(view) ? [] : algorithms.filter((each) => !isImplemented(view, each));
  if (functions.length + missing.length === 0) {
    return text && markup`<div class="spec-text">${text}</div>`;
  }
  const notice =
    missing.length > 0 && markup`<p class="missing">${describeMissing(view, missing)}</p>`;
  return markup`<div class="spread"><div class="spec-text">${text}</div><div class="gloss">${notice}${functions}</div></div>`;
}

function describeMissing({ clause }: ClauseView, missing: number[]): string {
  const count = clause.algorithms!.length;
  if (count === 1) return 'This algorithm is not implemented.';
  if (missing.length === count) return 'These algorithms are not implemented.';
  if (missing.length === 1) return `Algorithm ${missing[0]} of ${count} is not implemented.`;
  return `Algorithms ${missing.join(', ')} of ${count} are not implemented.`;
}

/** The entry in `nothingToImplement` for the clause, or for a clause around it. */
function exemptionOf({ book, clause }: ClauseView): { outer: Clause; reason: string } | undefined {
  const reasons = nothingToImplement[book.name] ?? {};
  const outer = book.index.clauses.find(
    ({ id, number }) => Object.hasOwn(reasons, id) && isWithin(clause.number, number),
  );
  return outer && { outer, reason: reasons[outer.id] };
}

/** Said on the listed clause itself, and wherever else a reader would expect code. */
function renderExemption(view: ClauseView): Content {
  const exemption = exemptionOf(view);
  if (exemption === undefined || view.implementations.length > 0) return undefined;
  if (exemption.outer !== view.clause && view.clause.algorithms === undefined) return undefined;
  const { outer, reason } = exemption;
  return markup`<p class="exempt">Nothing to implement in ${outer.number}. ${reason}</p>`;
}

export function renderFunction(view: ClauseView, implementation: Implementation): Html {
  const { library, path, clause } = view;
  const { definition, annotated, algorithms, isHome } = implementation;
  const steps = isHome ? coveredSteps(annotated.steps, clause, algorithms) : [];
  const passages: Passage[] = [
    ...[...steps].map(([remark, keys]) => ({
      remark,
      steps: keys,
      reach: coverageOf(library, definition.file, remark)?.reach,
    })),
    ...annotated.fastPaths.map((remark) => ({ remark })),
  ];
  const { firstLine, lastLine, compiled } = annotated;
  const file = library.files.get(definition.file)!;
  const listing = renderListing(library, path, { file, firstLine, lastLine, passages });

  const layer = compiled && markup`<span class="badge">${layerOf(file.path)}</span> `;
  const summary = markup`<span class="gloss-summary">${layer}${renderSummary(annotated.summary)}</span>`;
  const source = markup`<a href="${linkFrom(path, sourceLink(file.path, firstLine))}">${file.path}:${firstLine}</a>`;
  const home = !isHome && homeOf(library, definition)?.clause;
  const homeLink =
    home &&
    markup`<a href="${linkFrom(path, linkToDefinition(library, definition))}">Written for ${home.number}</a> · `;
  const origin = markup`<div class="gloss-source">${homeLink}${source}</div>`;
  if (compiled && home) {
    return markup`<details class="function"><summary><code>${definition.name}</code> ${summary}</summary>${listing}${origin}</details>`;
  }
  return markup`<div class="function">${summary}${listing}${origin}</div>`;
}

/** The part of the compiler that a file belongs to, such as `parser` or `codegen`. */
function layerOf(file: string): string {
  return /^compiler\/([^/]+)\//.exec(file)?.[1] ?? 'compiled';
}

/** Summaries set code in backquotes. */
function renderSummary(summary: string): Content {
  return summary
    .split(/`([^`]+)`/)
    .map((piece, position) => (position % 2 === 1 ? markup`<code>${piece}</code>` : piece));
}
