// Plural rules for cardinals, ordinals and ranges.
import type {
  PluralCategory,
  PluralRanges,
  PluralRuleSet,
  PluralsTable,
  SharedByLocales,
} from '../../locale-data/plurals.ts';
import type { CldrTables, XmlNode } from './model.ts';
import { parsePluralRule } from './plural-syntax.ts';
import { readCldr, selectAll } from './xml.ts';

export const pluralsTables: CldrTables = {
  shared: {
    plurals: (): PluralsTable => ({
      cardinal: byLocale('plurals', 'pluralRules', ruleSet),
      ordinal: byLocale('ordinals', 'pluralRules', ruleSet),
      ranges: byLocale('pluralRanges', 'pluralRanges', ranges),
    }),
  },
};

function byLocale<T>(
  file: string,
  element: string,
  extract: (group: XmlNode) => T,
): SharedByLocales<T> {
  const groups = selectAll(readCldr(`supplemental/${file}.xml`), `plurals/${element}`);
  const positions = groups.flatMap((group, position) =>
    group.attributes.locales.split(' ').map((id) => [id.replaceAll('_', '-'), position] as const),
  );
  return { values: groups.map(extract), locales: Object.fromEntries(positions) };
}

function ruleSet(group: XmlNode): PluralRuleSet {
  const rules = group.children.filter((rule) => rule.attributes.count !== 'other');
  return Object.fromEntries(
    rules.map((rule) => [rule.attributes.count, parsePluralRule(rule.text)]),
  );
}

function ranges(group: XmlNode): PluralRanges {
  const table: PluralRanges = {};
  for (const range of group.children) {
    const { start, end, result } = range.attributes as Record<string, PluralCategory>;
    (table[start] ??= {})[end] = result;
  }
  return table;
}
