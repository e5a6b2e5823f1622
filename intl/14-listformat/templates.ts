// The conjunctions that change with the word after them. UTS 35 (part 2, List Patterns) describes
// these in prose, and CLDR has no data for them.
import { chargeForReading } from '../../abstract-ops/index.ts';
import type { ListTemplate } from '../locale-data/lists.ts';

/** A template, and the test on the following item that selects it. The first has no test. */
export type TemplateSet = readonly (ListTemplate & { before?: RegExp })[];

const CONTEXTUAL_FORMS = [
  // "agua e hilo", but "agua y hielo".
  { language: 'es', usual: ' y {1}', changed: ' e {1}', before: /^(?:i|hi(?![ae]))/i },
  // Numbers are read aloud: "ocho", "once", "once mil".
  {
    language: 'es',
    usual: ' o {1}',
    changed: ' u {1}',
    before: /^(?:h?o|8|11(?:[.\s]?\d{3}){0,20}(?!\d))/i,
  },
  // The prefix vav is joined by a hyphen to anything that is not Hebrew.
  {
    language: 'he',
    usual: '\u05D5{1}',
    changed: '\u05D5-{1}',
    before: /^[^\u0591-\u05F4\uFB1D-\uFB4F]/,
  },
];

/** A locale's template, followed by the forms that it takes before certain words. */
export function templateSet(dataLocale: string, template: ListTemplate): TemplateSet {
  const [language] = dataLocale.split('-');
  const { pair, end } = template;
  const variants = CONTEXTUAL_FORMS.filter(
    (form) => form.language === language && (pair.includes(form.usual) || end.includes(form.usual)),
  ).map(({ usual, changed, before }) => ({
    ...template,
    pair: pair.replace(usual, changed),
    end: end.replace(usual, changed),
    before,
  }));
  return [template, ...variants];
}

/** The position of the template that goes before this item. */
export function templateIndex(templates: TemplateSet, following: string): number {
  chargeForReading(following);
  return Math.max(
    templates.findIndex(({ before }) => before?.test(following)),
    0,
  );
}
