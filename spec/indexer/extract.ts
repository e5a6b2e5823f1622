import { createHash } from 'node:crypto';
import { HTMLElement, parse, type Node } from 'node-html-parser';
import type { Algorithm, Clause } from '../clause-index.ts';
import { optionalStepsOf, stepKindsOf, type WordedStep } from './step-kinds.ts';
import { stepMarker } from './step-markers.ts';

const CLAUSE_TAGS = ['EMU-CLAUSE', 'EMU-ANNEX'];
const ILLUSTRATION_TAGS = ['EMU-NOTE', 'EMU-EXAMPLE'];

/** Lists the numbered clauses of a page that ecmarkup has rendered, in reading order. */
export function extractClauses(html: string): Clause[] {
  const clauses: Clause[] = [];

  function visit(element: HTMLElement, clause: Clause | undefined): void {
    if (CLAUSE_TAGS.includes(element.tagName)) {
      clause = describeClause(element, clause);
      if (clause === undefined) return;
      clauses.push(clause);
    } else if (ILLUSTRATION_TAGS.includes(element.tagName)) {
      return;
    } else if (element.tagName === 'EMU-PRODUCTION') {
      // A production that is only quoted has no id.
      if (clause && element.id) (clause.nonterminals ??= []).push(element.id.replace(/^prod-/, ''));
      return;
    } else if (element.tagName === 'EMU-ALG') {
      // An algorithm that replaces a step is an alternative that a note recommends.
      if (clause && !element.hasAttribute('example') && !element.hasAttribute('replaces-step')) {
        (clause.algorithms ??= []).push(describeAlgorithm(element));
      }
      return;
    }
    for (const child of element.children) visit(child, clause);
  }

  visit(parse(html), undefined);
  return clauses;
}

/** Gives undefined for unnumbered back matter, such as the bibliography. */
function describeClause(element: HTMLElement, parent: Clause | undefined): Clause | undefined {
  // A proposal that renames a clause gives it two headings, of which the new one has the number.
  const sectionNumber = element.querySelector('h1 > .secnum');
  // A top-level annex is numbered "Annex B (normative)".
  const number = sectionNumber?.text.replace(/^Annex\s+/, '').split(/\s/)[0];
  if (!number) return undefined;
  const heading = sectionNumber!.parentNode!;
  sectionNumber!.remove();
  return {
    id: element.id,
    number,
    title: titleOf(heading),
    parent: parent?.id,
    oldIds: element.getAttribute('oldids')?.split(/\s*,\s*/),
  };
}

/** Without the words that a proposal strikes out, nor the commas that struck-out parameters leave. */
function titleOf(heading: HTMLElement): string {
  const struckOut = heading.querySelectorAll('del');
  if (struckOut.length === 0) return collapseSpace(heading.text);
  for (const words of struckOut) words.remove();
  return collapseSpace(heading.text.replace(/(?<=[(,])(\s*,)+|(,\s*)+(?=\))/g, ' '));
}

export function describeAlgorithm(element: HTMLElement): Algorithm {
  const steps: WordedStep[] = [];
  const hash = createHash('sha256');

  function addSteps(owner: HTMLElement, path: string[]): void {
    const items = owner.children.filter(isStepList).flatMap((list) => list.children);
    items.forEach((item, position) => {
      const markers = [...path, stepMarker(path.length, position + 1)];
      const label = markers.join('.');
      const wording = collapseSpace(stepWording(item));
      steps.push({ label, wording });
      hash.update(`${label} ${wording}\n`);
      addSteps(item, markers);
    });
  }

  addSteps(element, []);
  return {
    productions: productionsOf(element),
    steps: steps.map(({ label }) => label),
    optionalSteps: optionalStepsOf(steps),
    kinds: stepKindsOf(steps),
    staticSemantics: isIntroducedAsStatic(element) || undefined,
    hash: hash.digest('hex').slice(0, 12),
  };
}

/** Annex B adds to operations of both sorts within one clause, with a paragraph ahead of each. */
function isIntroducedAsStatic(algorithm: HTMLElement): boolean {
  const paragraph = algorithm.previousElementSibling?.previousElementSibling;
  return paragraph?.tagName === 'P' && /^The static semantics of /i.test(paragraph.text.trim());
}

function isStepList(element: HTMLElement): boolean {
  return element.tagName === 'OL';
}

/** A step's own words, without substeps, words that a proposal strikes out, or badges. */
export function stepWording(node: Node): string {
  if (!(node instanceof HTMLElement)) return node.text;
  if (isStepList(node) || node.tagName === 'DEL') return '';
  if (node.classList.contains('attributes-tag')) return '';
  // "Table 12" and "7.1.4" change when something else moves, so the target's id stands in.
  if (node.tagName === 'EMU-XREF' && /^((Table|Figure)\s)?([A-Z]\.)?\d/.test(node.text)) {
    return node.getAttribute('href') ?? node.text;
  }
  return node.childNodes.map(stepWording).join('');
}

/** The productions printed directly above an algorithm. */
export function productionsOf(algorithm: HTMLElement): string[] | undefined {
  const grammar = algorithm.previousElementSibling;
  if (grammar?.tagName !== 'EMU-GRAMMAR') return undefined;
  return grammar.querySelectorAll('emu-production').flatMap((production) => {
    const name = production.getAttribute('name');
    const colons = production.querySelector('emu-geq')?.text;
    const oneOf = production.hasAttribute('oneof') ? ' one of' : '';
    return production
      .querySelectorAll('emu-rhs')
      .map((alternative) => `${name} ${colons}${oneOf} ${grammarSymbols(alternative)}`);
  });
}

function grammarSymbols(alternative: HTMLElement): string {
  for (const optionalMark of alternative.querySelectorAll('emu-opt'))
    optionalMark.textContent = '?';
  return collapseSpace(alternative.childNodes.map((symbol) => symbol.text).join(' '));
}

export function collapseSpace(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
