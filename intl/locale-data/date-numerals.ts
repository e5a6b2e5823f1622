// Numerals without digits that some date patterns call for, such as Hebrew letters and Roman months.
// They are spelled by CLDR's rules: https://unicode.org/reports/tr35/tr35-numbers.html#Rule-Based_Number_Formatting
import { sharedTable } from './store.ts';

/** A rule serves the numbers from its base up to the next rule's. */
export type NumeralRule = [base: number, text: string];

export type DateNumeralsTable = Record<
  string,
  { start: string; ruleSets: Record<string, NumeralRule[]> }
>;

/** Spells a number, or gives `undefined` if the system has digits or the number is negative. */
export function spellNumeral(system: string, value: number): string | undefined {
  const table = sharedTable<DateNumeralsTable>('date-numerals');
  if (!Object.hasOwn(table, system) || value < 0) return undefined;
  return spell(table[system].ruleSets, table[system].start, value);
}

function spell(ruleSets: Record<string, NumeralRule[]>, name: string, value: number): string {
  const [base, text] = ruleSets[name].filter((rule) => rule[0] <= value).at(-1)!;
  const divisor = 10 ** (String(base).length - 1);
  const remainder = value % divisor;
  const operands: Record<string, number> = {
    '<': Math.floor(value / divisor),
    '>': remainder,
    '=': value,
  };
  return text
    .replace(/\[(.*)\]/, (_, optional: string) => (remainder === 0 ? '' : optional))
    .replace(/([<>=])(.*?)\1/g, (_, operator: string, target: string) =>
      /^[#0]/.test(target)
        ? String(operands[operator])
        : spell(ruleSets, target || name, operands[operator]),
    );
}
