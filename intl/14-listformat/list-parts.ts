import { chargeSteps } from '../../abstract-ops/index.ts';
import { PartitionPattern } from '../9-negotiation/index.ts';
import { templateIndex, type TemplateSet } from './templates.ts';

export interface ListPart {
  type: 'element' | 'literal';
  value: string;
}

export function element(value: string): ListPart {
  return { type: 'element', value };
}

/** The pattern that joins item `i` to those after it, in a list of three or more. */
function patternAfter(templates: TemplateSet, list: readonly string[], i: number): string {
  const template = templates[templateIndex(templates, list[i + 1])];
  if (i === 0) return template.start;
  return i < list.length - 2 ? template.middle : template.end;
}

/**
 * The parts of a list of any length but 0 and 2, in linear time. Patterns nest at `{1}`, so what
 * they have before it comes out in order, and what they have after it in reverse order.
 */
export function partsInOnePass(templates: TemplateSet, list: readonly string[]): ListPart[] {
  const parts: ListPart[] = [];
  const endings: ListPart[][] = [];
  for (let i = 0; i < list.length - 1; i++) {
    chargeSteps(1);
    const ending: ListPart[] = [];
    let target = parts;
    for (const { type, value } of PartitionPattern(patternAfter(templates, list, i))) {
      if (type === '1') target = ending;
      else target.push(type === 'literal' ? { type, value: value! } : element(list[i]));
    }
    if (ending.length > 0) endings.push(ending);
  }
  parts.push(element(list[list.length - 1]));
  return parts.concat(endings.reverse().flat());
}
