// The lists behind Intl.supportedValuesOf that come from the services' own data.
import { CALENDAR_IDS } from '../calendars/index.ts';
import { allCollations } from '../locale-data/collations.ts';
import { allCurrencies } from '../locale-data/currencies.ts';
import { allNumberingSystems } from '../locale-data/numbering-systems.ts';

const CALENDAR_ALIASES = ['ethiopic-amete-alem', 'islamicc'];

/**
 * The currencies that have names.
 * @spec 6.4 https://tc39.es/ecma402/#sec-availablecanonicalcurrencies
 */
export function AvailableCanonicalCurrencies(): string[] {
  return [...allCurrencies()].sort();
}

/**
 * The numbering systems that have ten digits. Those that work by rule, such as Roman, are left out.
 * @spec 6.7.1 https://tc39.es/ecma402/#sec-availablecanonicalnumberingsystems
 */
export function AvailableCanonicalNumberingSystems(): string[] {
  return [...allNumberingSystems()].sort();
}

/**
 * The named sort orders of all locales together.
 * @spec 6.8.1 https://tc39.es/ecma402/#sec-availablecanonicalcollations
 */
export function AvailableCanonicalCollations(): string[] {
  return [...allCollations()].sort();
}

/**
 * The calendars, with their aliases. The era and month code proposal fixes the list.
 * @spec 6.9.1 https://tc39.es/ecma402/#sec-availablecalendars
 * @spec 1.1.1 https://tc39.es/proposal-intl-era-monthcode/#sup-availablecalendars
 */
export function AvailableCalendars(): string[] {
  return [...CALENDAR_IDS, ...CALENDAR_ALIASES].sort();
}
