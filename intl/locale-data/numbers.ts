// A locale's number symbols and patterns, the latter in CLDR's syntax (UTS #35, part 3).
import { localeTable } from './store.ts';

/** Texts by plural category, or by the exact value `0` or `1`. `other` stands in for the rest. */
export type PluralForms = Record<string, string>;

/** Patterns such as `00K`, by the power of ten of a number's first digit. */
export type CompactPatterns = Record<string, PluralForms>;

export type NumberFormats = {
  decimal: string;
  group: string;
  /** The separators for amounts of money, where they differ. */
  currencyDecimal?: string;
  currencyGroup?: string;
  percentSign: string;
  plusSign: string;
  minusSign: string;
  approximatelySign: string;
  exponential: string;
  infinity: string;
  nan: string;
  decimalPattern: string;
  percentPattern: string;
  currencyPattern: string;
  accountingPattern: string;
  /** What goes between a digit and a currency's letters that would otherwise touch. */
  currencySpacing: string;
  /** How the number `{0}` joins the currency's name `{1}`. */
  currencyNamePatterns: PluralForms;
  rangeSeparator: string;
  compactShort: CompactPatterns;
  compactLong: CompactPatterns;
  compactCurrency: CompactPatterns;
};

export type NumbersTable = {
  defaultSystem: string;
  minimumGroupingDigits: number;
  latn: NumberFormats;
  /** What differs with other digits. */
  otherSystems: Record<string, Partial<NumberFormats>>;
};

export function numbersOf(dataLocale: string): NumbersTable {
  return localeTable<NumbersTable>('numbers', dataLocale);
}

export function numberFormatsOf(dataLocale: string, numberingSystem: string): NumberFormats {
  const { latn, otherSystems } = numbersOf(dataLocale);
  const differences = otherSystems[numberingSystem];
  return differences === undefined ? latn : { ...latn, ...differences };
}

export function pluralForm(forms: PluralForms, category: string): string {
  return forms[category] ?? forms.other;
}
