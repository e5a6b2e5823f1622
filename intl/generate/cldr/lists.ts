// List patterns, under the names that ECMA-402 gives their types and styles.
import type { ListsTable, ListStyle, ListTemplate } from '../../locale-data/lists.ts';
import type { CldrTables, ResolvedLocale } from './model.ts';
import { select } from './xml.ts';

export const listsTables: CldrTables = {
  perLocale: {
    lists: (locale): ListsTable => ({
      conjunction: styles(locale, 'standard'),
      disjunction: styles(locale, 'or'),
      unit: styles(locale, 'unit'),
    }),
  },
};

function styles(locale: ResolvedLocale, type: string): Record<ListStyle, ListTemplate> {
  return {
    long: template(locale, type),
    short: template(locale, `${type}-short`),
    narrow: template(locale, `${type}-narrow`),
  };
}

function template({ id, ldml }: ResolvedLocale, type: string): ListTemplate {
  const part = (position: string): string => {
    const node = select(
      ldml,
      `listPatterns/listPattern[type=${type}]/listPatternPart[type=${position}]`,
    );
    if (node === undefined) throw new Error(`${id} has no list pattern ${type}/${position}`);
    return node.text;
  };
  return { pair: part('2'), start: part('start'), middle: part('middle'), end: part('end') };
}
