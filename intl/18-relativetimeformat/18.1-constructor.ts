import {
  type Arguments,
  Construct,
  CreateDataPropertyOrThrow,
  intrinsic,
  type JSObject,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { GetOption, ResolveOptions } from '../9-negotiation/index.ts';
import type { NumberFormatSlots } from '../16-numberformat/index.ts';
import type { PluralRules } from '../17-pluralrules/index.ts';
import { relativeTimesOf } from '../locale-data/relative-times.ts';
import { relativeTimeFormatService } from './18.2-constructor-properties.ts';
import { RelativeTimeFormatKind, type RelativeTimeFormatSlots } from './18.4-instances.ts';

/**
 * Makes an object that words a distance from now: "in 3 days".
 * @spec 18.1.1 https://tc39.es/ecma402/#sec-Intl.RelativeTimeFormat
 */
export function RelativeTimeFormatConstructor(
  [locales, optionsArg]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. Not callable as a function.
  if (newTarget === undefined) throw typeError("Intl.RelativeTimeFormat must be called with 'new'");
  // 2. The steps below fill the slots.
  const slots = {} as RelativeTimeFormatSlots;
  const relativeTimeFormat = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.RelativeTimeFormat.prototype%',
    RelativeTimeFormatKind,
    slots,
  );
  // 3-5. As in the other early services, the options may be a primitive.
  const { options, resolvedLocale } = ResolveOptions(
    relativeTimeFormatService,
    locales,
    optionsArg,
    ['coerce-options'],
  );
  // 6-9. What negotiation settled.
  const { locale } = resolvedLocale;
  slots.locale = locale;
  slots.localeData = relativeTimesOf(resolvedLocale.dataLocale);
  slots.numberingSystem = resolvedLocale.values.nu!;
  // 10-11. How far the unit is abbreviated.
  slots.style = GetOption(options, 'style', 'string', ['long', 'short', 'narrow'], 'long');
  // 12-13. "1 day ago" or "yesterday".
  slots.numeric = GetOption(options, 'numeric', 'string', ['always', 'auto'], 'always');
  // 14-15. Without a prototype, so that no other option is inherited.
  const nfOptions = OrdinaryObjectCreate(null);
  CreateDataPropertyOrThrow(nfOptions, 'numberingSystem', slots.numberingSystem);
  // 16-17. Their defaults round alike, so the noun agrees with the digits shown.
  slots.numberFormat = Construct(intrinsic('%Intl.NumberFormat%'), [
    locale,
    nfOptions,
  ]) as JSObject<NumberFormatSlots>;
  slots.pluralRules = Construct(intrinsic('%Intl.PluralRules%'), [locale]) as PluralRules;
  // 18. Ready.
  return relativeTimeFormat;
}
