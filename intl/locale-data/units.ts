// Patterns for measurements, such as "{0} km".
import { pluralForm, type PluralForms } from './numbers.ts';
import { localeTable } from './store.ts';

export type UnitWidth = 'long' | 'short' | 'narrow';

export type UnitPatterns = {
  /** Joins a measurement `{0}` to the name `{1}` of a unit that divides it. */
  per: string;
  units: Record<string, PluralForms>;
  /** The patterns that some units have for being the divisor, such as "{0}/h". */
  divisors: Record<string, string>;
};

export type UnitsTable = Record<UnitWidth, UnitPatterns>;

/** The patterns of a sanctioned unit, or of two with `-per-` between them. */
export function unitPatternsOf(dataLocale: string, unit: string, width: UnitWidth): PluralForms {
  const { per, units, divisors } = localeTable<UnitsTable>('units', dataLocale)[width];
  if (unit in units) return units[unit];
  const [dividend, divisor] = unit.split('-per-');
  const quotient = divisors[divisor] ?? per.replace('{1}', () => singularName(units[divisor]));
  return Object.fromEntries(
    Object.entries(units[dividend]).map(([category, pattern]) => [
      category,
      quotient.replace('{0}', () => pattern),
    ]),
  );
}

function singularName(patterns: PluralForms): string {
  return pluralForm(patterns, 'one').replace('{0}', '').trim();
}
