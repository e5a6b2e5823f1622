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
  // 1. It was called without `new`: throw a TypeError.
  if (newTarget === undefined) throw typeError("Intl.RelativeTimeFormat must be called with 'new'");
  // 2. Create the object, whose prototype is read before any option.
  const slots = {} as RelativeTimeFormatSlots;
  const relativeTimeFormat = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.RelativeTimeFormat.prototype%',
    RelativeTimeFormatKind,
    slots,
  );
  // 3. Choose the locale. A primitive is accepted as options.
  const optionsResolution = ResolveOptions(relativeTimeFormatService, locales, optionsArg, [
    'coerce-options',
  ]);
  // 4. Take the object from which to read the other options.
  const { options } = optionsResolution;
  // 5. Take the locale that was chosen, with the value of each key.
  const { resolvedLocale } = optionsResolution;
  // 6. Take the locale's tag.
  const { locale } = resolvedLocale;
  // 7. Store the locale.
  slots.locale = locale;
  // 8. Store the locale's phrases.
  slots.localeData = relativeTimesOf(resolvedLocale.dataLocale);
  // 9. Store the numbering system.
  slots.numberingSystem = resolvedLocale.values.nu!;
  // 10. Read how far the unit is abbreviated.
  const style = GetOption(options, 'style', 'string', ['long', 'short', 'narrow'], 'long');
  // 11. Store the style.
  slots.style = style;
  // 12. Read whether to write "1 day ago" or "yesterday".
  const numeric = GetOption(options, 'numeric', 'string', ['always', 'auto'], 'always');
  // 13. Store that choice.
  slots.numeric = numeric;
  // 14. Start the options for a NumberFormat, with no prototype to inherit others from.
  const nfOptions = OrdinaryObjectCreate(null);
  // 15. Ask for the same numbering system.
  CreateDataPropertyOrThrow(nfOptions, 'numberingSystem', slots.numberingSystem);
  // 16. Make the NumberFormat that will write the amount.
  slots.numberFormat = Construct(intrinsic('%Intl.NumberFormat%'), [
    locale,
    nfOptions,
  ]) as JSObject<NumberFormatSlots>;
  // 17. Make the PluralRules, which round alike, so that the noun agrees with the digits shown.
  slots.pluralRules = Construct(intrinsic('%Intl.PluralRules%'), [locale]) as PluralRules;
  // 18. Return the new object.
  return relativeTimeFormat;
}
