// One clause: its heading, its text beside its code, and the facts below them.
import { HTMLElement, type Node } from 'node-html-parser';
import { markup, type Content, type Html } from '../html.ts';
import { renderFacts, renderHeadingLinks } from './clause-facts.ts';
import { notesOnRules, renderRuleOutline } from './early-errors.ts';
import {
  exemptionOf,
  exemptionOfAlgorithm,
  renderExemption,
  renderExemptionOfAlgorithm,
} from './exemptions.ts';
import { renderFunction } from './function.ts';
import { besideTheText, firstAlgorithm, type Implementation } from './implementations.ts';
import { notesOnSteps } from './step-counts.ts';
import { renderText, type ClauseView } from './view.ts';

/** A stretch of the text, and the code that goes beside it. */
interface Row {
  text: Content;
  /** The algorithms in the stretch, counted from 1. */
  algorithms: number[];
}

/** Whether an algorithm has a function beside it, and if not, why. */
type Standing = 'shown' | 'set aside' | 'exempt' | 'missing';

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
${renderExemption(view)}${rows.map((row) => renderRow(view, row))}${renderFacts(view)}
</section>${sequel && markup`<div class="spec-text">${renderText(view, sequel)}</div>`}`;
}

function standingOf(view: ClauseView, algorithm: number): Standing {
  const claimsIt = ({ algorithms }: Implementation): boolean => algorithms.includes(algorithm);
  if (besideTheText(view.implementations).some(claimsIt)) return 'shown';
  if (exemptionOfAlgorithm(view, algorithm) || exemptionOf(view)) return 'exempt';
  return view.implementations.some(claimsIt) ? 'set aside' : 'missing';
}

/** A function stands beside each algorithm that it takes, and a compiled one only beside its first. */
function standsBeside(implementation: Implementation, algorithm: number): boolean {
  const { annotated, algorithms } = implementation;
  if (algorithm === firstAlgorithm(implementation)) return true;
  return !annotated.compiled && algorithms.includes(algorithm);
}

/** Whether what stands beside an algorithm is not what stands beside the one before it. */
function startsRow(view: ClauseView, algorithm: number): boolean {
  if (standingOf(view, algorithm) !== standingOf(view, algorithm - 1)) return true;
  return besideTheText(view.implementations).some(
    (each) => standsBeside(each, algorithm) && !standsBeside(each, algorithm - 1),
  );
}

/** Starts a row at each algorithm that has another function, so that the two stay level. */
function splitIntoRows(view: ClauseView, body: Node[], algorithms: HTMLElement[]): Row[] {
  const cuts = [{ at: 0, algorithm: 1 }];
  algorithms.forEach((element, position) => {
    const algorithm = position + 1;
    if (algorithm === 1 || !startsRow(view, algorithm)) return;
    const before = element.previousElementSibling;
    const at = body.indexOf(before?.tagName === 'EMU-GRAMMAR' ? before : element);
    if (at > 0) cuts.push({ at, algorithm });
  });
  const notes = new Map([...notesOnSteps(view), ...notesOnRules(view)]);
  return cuts.map(({ at, algorithm }, position) => {
    const next = cuts.at(position + 1);
    const nodes = body.slice(at, next?.at);
    return {
      text: nodes.some((node) => node.text.trim() !== '') && renderText(view, nodes, notes),
      algorithms: range(algorithm, next ? next.algorithm - 1 : algorithms.length),
    };
  });
}

/** What the indexes alone can say of the text. */
function outlineRow(view: ClauseView): Row {
  const { book, clause, implementations } = view;
  const algorithms = clause.algorithms ?? [];
  const productions = algorithms.flatMap((algorithm) => algorithm.productions ?? []);
  const rules = renderRuleOutline(view);
  const text = markup`
<p><a href="${book.index.address}#${encodeURI(clause.id)}">Read ${clause.number} at tc39.es</a></p>
${productions.map((production) => markup`<p><code>${production}</code></p>`)}${rules}`;
  return {
    text: (algorithms.length + implementations.length > 0 || rules) && text,
    algorithms: range(1, algorithms.length),
  };
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

function renderRow(view: ClauseView, { text, algorithms }: Row): Content {
  const isHere = (algorithm: number): boolean => algorithms.includes(algorithm);
  const functions = besideTheText(view.implementations)
    // A clause in prose has one row, and no algorithms.
    .filter((each) => algorithms.length === 0 || algorithms.some((at) => standsBeside(each, at)))
    .map((each) => renderFunction(view, { ...each, labelled: each.labelled.filter(isHere) }));
  const gloss = [...renderNotices(view, algorithms), ...functions].filter(Boolean);
  if (gloss.length === 0) return text && markup`<div class="spec-text">${text}</div>`;
  return markup`<div class="spread"><div class="spec-text">${text}</div><div class="gloss">${gloss}</div></div>`;
}

/** Speaks of the algorithms that have no function beside them. */
function renderNotices(view: ClauseView, algorithms: number[]): Content[] {
  const having = (standing: Standing): number[] =>
    algorithms.filter((each) => standingOf(view, each) === standing);
  const [missing, setAside] = [having('missing'), having('set aside')];
  return [
    ...having('exempt').map((each) => renderExemptionOfAlgorithm(view, each)),
    missing.length > 0 &&
      markup`<p class="missing">${subjectFor(view, missing)} not implemented.</p>`,
    setAside.length > 0 &&
      markup`<p class="exempt">${subjectFor(view, setAside)} not taken step by step. See the compiler’s functions below.</p>`,
  ];
}

/** The start of a sentence about some algorithms, with its verb. */
function subjectFor({ clause }: ClauseView, algorithms: number[]): string {
  const count = clause.algorithms!.length;
  if (count === 1) return 'This algorithm is';
  if (algorithms.length === count) return 'These algorithms are';
  if (algorithms.length === 1) return `Algorithm ${algorithms[0]} of ${count} is`;
  return `Algorithms ${algorithms.join(', ')} of ${count} are`;
}
