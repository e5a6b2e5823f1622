// Numbering systems, and each locale's number symbols and patterns.
import type { NumberingSystemsTable } from '../../locale-data/numbering-systems.ts';
import type {
  CompactPatterns,
  NumberFormats,
  NumbersTable,
  PluralForms,
} from '../../locale-data/numbers.ts';
import type { CldrTables, ResolvedLocale, XmlNode } from './model.ts';
import { readCldr, select, selectAll } from './xml.ts';

export const numbersTables: CldrTables = {
  shared: { 'numbering-systems': numberingSystems },
  perLocale: { numbers: localeNumbers },
};

function numberingSystems(): NumberingSystemsTable {
  const systems = selectAll(
    readCldr('supplemental/numberingSystems.xml'),
    'numberingSystems/numberingSystem[type=numeric]',
  );
  return Object.fromEntries(systems.map(({ attributes }) => [attributes.id, attributes.digits]));
}

/** Collects elements by their `count`, leaving out those that `other` can stand in for. */
export function pluralFormsOf(elements: readonly XmlNode[], fallback?: string): PluralForms {
  const counted = elements.filter(({ attributes }) => 'count' in attributes);
  const forms = Object.fromEntries(counted.map(({ attributes, text }) => [attributes.count, text]));
  const other = forms.other ?? fallback;
  const distinct = Object.entries(forms).filter(
    ([count, text]) => text !== other || /\d/.test(count),
  );
  return { ...Object.fromEntries(distinct), other };
}

function localeNumbers({ ldml }: ResolvedLocale): NumbersTable {
  const numbers = select(ldml, 'numbers')!;
  const latn = formatsFor(numbers, 'latn') as NumberFormats;
  const otherSystems: NumbersTable['otherSystems'] = {};
  for (const system of Object.keys(numberingSystems())) {
    const differences = Object.entries(formatsFor(numbers, system)).filter(
      ([name, value]) =>
        JSON.stringify(value) !== JSON.stringify(latn[name as keyof NumberFormats]),
    );
    if (differences.length > 0) otherSystems[system] = Object.fromEntries(differences);
  }
  return {
    defaultSystem: select(numbers, 'defaultNumberingSystem')!.text,
    minimumGroupingDigits: Number(select(numbers, 'minimumGroupingDigits')!.text),
    latn,
    otherSystems,
  };
}

const SYMBOLS = [
  'decimal',
  'group',
  'currencyDecimal',
  'currencyGroup',
  'percentSign',
  'plusSign',
  'minusSign',
  'approximatelySign',
  'exponential',
  'infinity',
  'nan',
];

/** What a locale says about one numbering system. The rest is as for `latn`. */
function formatsFor(numbers: XmlNode, system: string): Partial<NumberFormats> {
  const section = (name: string): XmlNode | undefined =>
    select(numbers, `${name}[numberSystem=${system}]`);
  const symbols = section('symbols');
  const decimal = section('decimalFormats');
  const currency = section('currencyFormats');
  const currencyPattern = (type: string): string | undefined =>
    select(currency, `currencyFormatLength[type=]/currencyFormat[type=${type}]/pattern`)?.text;
  const currencyNamePatterns = selectAll(currency, 'unitPattern');
  const formats = {
    ...Object.fromEntries(SYMBOLS.map((name) => [name, select(symbols, name)?.text])),
    decimalPattern: select(decimal, 'decimalFormatLength[type=]/decimalFormat/pattern')?.text,
    percentPattern: select(section('percentFormats'), 'percentFormatLength/percentFormat/pattern')
      ?.text,
    currencyPattern: currencyPattern('standard'),
    accountingPattern: currencyPattern('accounting'),
    currencySpacing: select(currency, 'currencySpacing/beforeCurrency/insertBetween')?.text,
    currencyNamePatterns:
      currencyNamePatterns.length > 0 ? pluralFormsOf(currencyNamePatterns) : undefined,
    rangeSeparator: select(section('miscPatterns'), 'pattern[type=range]')?.text.replace(
      /\{[01]\}/g,
      '',
    ),
    compactShort: compactPatterns(select(decimal, 'decimalFormatLength[type=short]/decimalFormat')),
    compactLong: compactPatterns(select(decimal, 'decimalFormatLength[type=long]/decimalFormat')),
    compactCurrency: compactPatterns(
      select(currency, 'currencyFormatLength[type=short]/currencyFormat[type=standard]'),
    ),
  };
  return Object.fromEntries(Object.entries(formats).filter(([, value]) => value !== undefined));
}

/** Most numbering systems are aliases that lead to the same elements. */
const compactPatternsByFormat = new WeakMap<XmlNode, CompactPatterns>();

function compactPatterns(format: XmlNode | undefined): CompactPatterns | undefined {
  if (format === undefined) return undefined;
  let patterns = compactPatternsByFormat.get(format);
  if (patterns === undefined) {
    const byMagnitude: Record<string, XmlNode[]> = {};
    for (const element of selectAll(format, 'pattern')) {
      (byMagnitude[element.attributes.type.length - 1] ??= []).push(element);
    }
    patterns = Object.fromEntries(
      Object.entries(byMagnitude).map(([magnitude, elements]) => [
        magnitude,
        pluralFormsOf(elements, elements[0].text),
      ]),
    );
    compactPatternsByFormat.set(format, patterns);
  }
  return patterns;
}
