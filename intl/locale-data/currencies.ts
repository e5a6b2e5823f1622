// The signs, names and minor units of currencies, by upper-case ISO 4217 code.
import type { PluralForms } from './numbers.ts';
import { localeTable, sharedTable } from './store.ts';

export type CurrenciesTable = {
  /** Every currency that has an English name, in order. */
  codes: string[];
  /** The number of fraction digits, where it is not 2. */
  digits: Record<string, number>;
};

export type CurrencyFormat = {
  symbol?: string;
  narrowSymbol?: string;
  /** A few currencies are written in a way of their own at home. */
  pattern?: string;
  decimal?: string;
  group?: string;
};

export type CurrencyFormatsTable = Record<string, CurrencyFormat>;

/** The names as they read beside an amount. */
export type CurrencyUnitNamesTable = Record<string, PluralForms>;

export function allCurrencies(): readonly string[] {
  return sharedTable<CurrenciesTable>('currencies').codes;
}

export function currencyDigitsOf(currency: string): number | undefined {
  return sharedTable<CurrenciesTable>('currencies').digits[currency];
}

export function currencyFormatOf(dataLocale: string, currency: string): CurrencyFormat {
  return localeTable<CurrencyFormatsTable>('currency-formats', dataLocale)[currency] ?? {};
}

/** A currency that the locale has no name for goes by its code. */
export function currencyNamesOf(dataLocale: string, currency: string): PluralForms {
  const names = localeTable<CurrencyUnitNamesTable>('currency-unit-names', dataLocale);
  return names[currency] ?? { other: currency };
}
