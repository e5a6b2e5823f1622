// Currencies: their minor units, and their signs and names in each locale.
import type {
  CurrenciesTable,
  CurrencyFormat,
  CurrencyFormatsTable,
  CurrencyUnitNamesTable,
} from '../../locale-data/currencies.ts';
import type { CldrTables, ResolvedLocale, XmlNode } from './model.ts';
import { pluralFormsOf } from './numbers.ts';
import { readCldr, select, selectAll } from './xml.ts';

export const currenciesTables: CldrTables = {
  shared: { currencies },
  perLocale: { 'currency-formats': currencyFormats, 'currency-unit-names': currencyUnitNames },
};

function currenciesIn(ldml: XmlNode): XmlNode[] {
  return selectAll(ldml, 'numbers/currencies/currency');
}

function currencies(): CurrenciesTable {
  const named = currenciesIn(readCldr('main/en.xml')).filter((currency) =>
    select(currency, 'displayName'),
  );
  const fractions = selectAll(
    readCldr('supplemental/supplementalData.xml'),
    'currencyData/fractions/info',
  );
  return {
    codes: named.map(({ attributes }) => attributes.type).sort(),
    digits: Object.fromEntries(
      fractions
        .filter(({ attributes }) => attributes.digits !== '2')
        .map(({ attributes }) => [attributes.iso4217, Number(attributes.digits)]),
    ),
  };
}

function currencyFormats({ ldml }: ResolvedLocale): CurrencyFormatsTable {
  const table: CurrencyFormatsTable = {};
  for (const currency of currenciesIn(ldml)) {
    const code = currency.attributes.type;
    const format: CurrencyFormat = {};
    const symbol = select(currency, 'symbol')?.text ?? code;
    const narrowSymbol = select(currency, 'symbol[alt=narrow]')?.text ?? symbol;
    if (symbol !== code) format.symbol = symbol;
    if (narrowSymbol !== symbol) format.narrowSymbol = narrowSymbol;
    for (const name of ['pattern', 'decimal', 'group'] as const) {
      const element = select(currency, name);
      if (element !== undefined) format[name] = element.text;
    }
    if (Object.keys(format).length > 0) table[code] = format;
  }
  return table;
}

function currencyUnitNames({ ldml }: ResolvedLocale): CurrencyUnitNamesTable {
  const table: CurrencyUnitNamesTable = {};
  for (const currency of currenciesIn(ldml)) {
    const code = currency.attributes.type;
    const names = selectAll(currency, 'displayName');
    const plainName = select(currency, 'displayName[count=]')?.text ?? code;
    if (names.length > 0) table[code] = pluralFormsOf(names, plainName);
  }
  return table;
}
