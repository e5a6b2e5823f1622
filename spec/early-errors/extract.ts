import { createHash } from 'node:crypto';
import { type HTMLElement, parse } from 'node-html-parser';
import type { Clause } from '../clause-index.ts';
import {
  collapseSpace,
  describeAlgorithm,
  productionsOf,
  stepWording,
} from '../indexer/extract.ts';
import { UserError } from '../project.ts';
import type { IndexedRule } from './rule-index.ts';

/**
 * Lists the rules of the Early Errors clauses among `clauses`, from the page that they were read from.
 * A rule is an item of a list directly in the clause: a list within an item belongs to that rule.
 */
export function extractRules(html: string, clauses: Clause[]): IndexedRule[] {
  const elements = new Map<string, HTMLElement>();
  for (const element of parse(html).querySelectorAll('emu-clause, emu-annex')) {
    elements.set(element.id, element);
  }
  return clauses
    .filter(({ title }) => title === 'Static Semantics: Early Errors')
    .flatMap((clause) => rulesOf(clause, elements.get(clause.id)!));
}

function rulesOf({ id, number }: Clause, element: HTMLElement): IndexedRule[] {
  const rules: IndexedRule[] = [];
  for (const list of element.children.filter(({ tagName }) => tagName === 'UL')) {
    const productions = productionsOf(list);
    if (productions === undefined) {
      throw new UserError(`A list of rules in ${number} has no production above it.`);
    }
    for (const item of list.children) {
      rules.push({ id, number, rule: rules.length + 1, productions, hash: hashOf(item) });
    }
  }
  if (rules.length === 0) throw new UserError(`No rule was found in ${number}.`);
  return rules;
}

function hashOf(item: HTMLElement): string {
  const hash = createHash('sha256').update(collapseSpace(stepWording(item)));
  for (const algorithm of item.querySelectorAll('emu-alg')) {
    hash.update(describeAlgorithm(algorithm).hash);
  }
  return hash.digest('hex').slice(0, 12);
}
