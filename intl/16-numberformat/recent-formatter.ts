// `toLocaleString` makes a formatter for each call, and is usually called in a loop.
import { agent, Construct, currentRealm, intrinsic, type Value } from '../../abstract-ops/index.ts';
import { DefaultLocale } from '../6-identifiers/index.ts';
import type { NumberFormat } from './16.4-instances.ts';

interface RecentFormatter {
  locales?: string | undefined;
  defaultLocale?: string;
  numberFormat?: NumberFormat;
}

function createRecentFormatter(): RecentFormatter {
  return {};
}

export function constructNumberFormat(locales: Value, options: Value): NumberFormat {
  return Construct(intrinsic('%Intl.NumberFormat%'), [locales, options]) as NumberFormat;
}

/** The last call's formatter if the arguments are the same. Declines if guest code could tell. */
export function reusedNumberFormat(locales: Value, options: Value): NumberFormat | undefined {
  if (!agent.fastPaths || options !== undefined) return undefined;
  if (locales !== undefined && typeof locales !== 'string') return undefined;
  const recent = currentRealm().local(createRecentFormatter);
  const defaultLocale = DefaultLocale();
  if (recent.defaultLocale !== defaultLocale || recent.locales !== locales) {
    recent.numberFormat = constructNumberFormat(locales, undefined);
    recent.locales = locales;
    recent.defaultLocale = defaultLocale;
  }
  return recent.numberFormat;
}
