// Relative times, for every unit in three widths.
import {
  RELATIVE_TIME_UNITS,
  type RelativeTimePatterns,
  type RelativeTimesTable,
  type TensePatterns,
} from '../../locale-data/relative-times.ts';
import type { CldrTables, ResolvedLocale, XmlNode } from './model.ts';
import { select, selectAll } from './xml.ts';

const FIELDS = RELATIVE_TIME_UNITS.flatMap((unit) => [unit, `${unit}-short`, `${unit}-narrow`]);

export const relativeTimesTables: CldrTables = {
  perLocale: {
    'relative-times': (locale): RelativeTimesTable =>
      Object.fromEntries(FIELDS.map((type) => [type, patterns(locale, type)])),
  },
};

function patterns({ id, ldml }: ResolvedLocale, type: string): RelativeTimePatterns {
  const field = select(ldml, `dates/fields/field[type=${type}]`);
  if (field === undefined) throw new Error(`${id} has no field ${type}`);
  const tense = (name: string): TensePatterns => {
    const nodes = selectAll(field, `relativeTime[type=${name}]/relativeTimePattern`);
    const { other, ...rest } = textsBy('count', nodes);
    if (other === undefined) throw new Error(`${id} has no ${name} pattern for ${type}`);
    return { ...rest, other };
  };
  return {
    future: tense('future'),
    past: tense('past'),
    named: textsBy('type', selectAll(field, 'relative')),
  };
}

function textsBy(attribute: string, nodes: XmlNode[]): Record<string, string> {
  return Object.fromEntries(nodes.map((node) => [node.attributes[attribute], node.text]));
}
