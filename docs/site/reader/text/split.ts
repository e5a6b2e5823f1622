// Takes ecmarkup's one long page apart, clause by clause.
import { HTMLElement, parse, type Node } from 'node-html-parser';
import type { TextIndex } from '../../../../spec/clause-index.ts';
import { stepMarker } from '../../../../spec/indexer/step-markers.ts';
import { stepKey } from '../code/step-keys.ts';

const CLAUSE_TAGS = ['EMU-CLAUSE', 'EMU-ANNEX'];
const ILLUSTRATION_TAGS = ['EMU-NOTE', 'EMU-EXAMPLE'];
const MARKING_ATTRIBUTES = ['normative-optional', 'legacy'];

export interface ClauseText {
  heading: HTMLElement;
  /** Before the heading: anchors for old ids, a badge such as "Legacy", an old heading. */
  lead: Node[];
  /** What follows the heading, up to the first subclause. */
  body: Node[];
  /** Text of an outer clause that goes on after this one. */
  sequel: Node[];
  /** The same algorithms as in the index. */
  algorithms: HTMLElement[];
  /** Of `normative-optional`, `legacy`, `ins` and `del`, those on it or on a clause around it. */
  marks: string[];
}

export interface SplitText {
  title: string;
  /** Such as "Draft ECMA-262 / June 24, 2026". */
  version: string;
  clauses: Map<string, ClauseText>;
  /** The introduction, the bibliography, the copyright notice and the like. */
  unnumbered: HTMLElement[];
  /** The key of each step, by its list item. */
  steps: Map<HTMLElement, string>;
}

export function splitText(html: string, index: TextIndex): SplitText {
  const page = parse(html, { blockTextElements: { script: false, style: false } });
  const container = page.getElementById('spec-container')!;
  const headline = (name: string): string =>
    container.children.find((child) => child.classList.contains(name))?.text ?? '';
  const numbered = new Set(index.clauses.map(({ id }) => id));
  const isClause = (node: Node): node is HTMLElement =>
    node instanceof HTMLElement && CLAUSE_TAGS.includes(node.tagName) && numbered.has(node.id);
  const clauses = new Map<string, ClauseText>();
  let latest: ClauseText;

  function addClause(element: HTMLElement, outerMarks: string[]): void {
    const number = element.querySelector('h1 > .secnum')!;
    const heading = number.parentNode!;
    // A renamed clause has its old heading in <del> and its new one in <ins>.
    const headingAt = element.childNodes.findIndex((node) => elementsIn([node]).includes(heading));
    const marks = [
      ...outerMarks,
      ...MARKING_ATTRIBUTES.filter((name) => element.hasAttribute(name)),
    ];
    const lead = element.childNodes.slice(0, headingAt);
    const clause: ClauseText = { heading, lead, body: [], sequel: [], algorithms: [], marks };
    number.remove();
    clauses.set(element.id, clause);
    latest = clause;
    addContent(element.childNodes.slice(headingAt + 1), clause, marks);
  }

  function addContent(nodes: Node[], owner: ClauseText, marks: string[]): void {
    for (const node of nodes) {
      if (isClause(node)) {
        addClause(node, marks);
      } else if (node instanceof HTMLElement && node.childNodes.some(isClause)) {
        // A proposal wraps whole clauses in <ins> or <del>.
        addContent(node.childNodes, owner, [...marks, node.rawTagName]);
      } else {
        (latest === owner ? owner.body : latest.sequel).push(node);
        if (node instanceof HTMLElement) owner.algorithms.push(...algorithmsIn(node));
      }
    }
  }

  for (const child of container.children) if (isClause(child)) addClause(child, []);
  return {
    title: headline('title'),
    version: headline('version'),
    clauses,
    unnumbered: container.children.filter(
      (child) => child.tagName.startsWith('EMU-') && !isClause(child),
    ),
    steps: new Map([...clauses.values()].flatMap(keySteps)),
  };
}

function algorithmsIn(element: HTMLElement): HTMLElement[] {
  if (ILLUSTRATION_TAGS.includes(element.tagName)) return [];
  if (element.tagName !== 'EMU-ALG') return element.children.flatMap(algorithmsIn);
  return element.hasAttribute('example') || element.hasAttribute('replaces-step') ? [] : [element];
}

function keySteps({ algorithms }: ClauseText): [HTMLElement, string][] {
  function stepsOf(owner: HTMLElement, number: number, path: string[]): [HTMLElement, string][] {
    const items = owner.children.filter(isStepList).flatMap((list) => list.children);
    return items.flatMap((item, position) => {
      const markers = [...path, stepMarker(path.length, position + 1)];
      return [[item, stepKey(number, markers.join('.'))], ...stepsOf(item, number, markers)];
    });
  }
  return algorithms.flatMap((algorithm, position) => stepsOf(algorithm, position + 1, []));
}

export function isStepList(node: Node): boolean {
  return node instanceof HTMLElement && node.tagName === 'OL';
}

/** Every element among and inside the nodes. */
export function elementsIn(nodes: Node[], found: HTMLElement[] = []): HTMLElement[] {
  for (const node of nodes) {
    if (!(node instanceof HTMLElement)) continue;
    found.push(node);
    elementsIn(node.childNodes, found);
  }
  return found;
}

/** An element's id, unless ecmarkup made it up for its own scripts. Those are not always unique. */
export function anchorOf({ id, tagName }: HTMLElement): string | undefined {
  return id === '' || id.startsWith('_ref_') || tagName === 'EMU-RHS' ? undefined : id;
}
