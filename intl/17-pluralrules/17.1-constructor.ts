import {
  type Arguments,
  type JSObject,
  OrdinaryCreateFromConstructor,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { GetOption, ResolveOptions } from '../9-negotiation/index.ts';
import { SetNumberFormatDigitOptions } from '../16-numberformat/index.ts';
import { pluralRulesService } from './17.2-constructor-properties.ts';
import { PluralRulesKind, type PluralRulesSlots } from './17.4-instances.ts';

const NOTATIONS = ['standard', 'scientific', 'engineering', 'compact'] as const;

/**
 * Makes an object that tells which grammatical form goes with a number.
 * @spec 17.1.1 https://tc39.es/ecma402/#sec-intl.pluralrules
 */
export function PluralRulesConstructor(
  [locales, optionsArg]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. It was called without `new`: throw a TypeError.
  if (newTarget === undefined) throw typeError("Intl.PluralRules must be called with 'new'");
  // 2. Create the object, whose prototype is read before any option.
  const slots = {} as PluralRulesSlots;
  const pluralRules = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.PluralRules.prototype%',
    PluralRulesKind,
    slots,
  );
  // 3. Choose the locale. A primitive is accepted as options.
  const optionsResolution = ResolveOptions(pluralRulesService, locales, optionsArg, [
    'coerce-options',
  ]);
  // 4. Take the object from which to read the other options.
  const { options } = optionsResolution;
  // 5. Take the locale that was chosen, with the value of each key.
  const { resolvedLocale } = optionsResolution;
  // 6. Store the locale.
  slots.locale = resolvedLocale.locale;
  slots.dataLocale = resolvedLocale.dataLocale;
  // 7. Read whether the rules are for counts, as in "1 day", or ranks, as in "1st day".
  const type = GetOption(options, 'type', 'string', ['cardinal', 'ordinal'], 'cardinal');
  // 8. Store the type of rules.
  slots.type = type;
  // 9. Read the notation: "1.5 million" may take another form than "1,500,000".
  const notation = GetOption(options, 'notation', 'string', NOTATIONS, 'standard');
  // 10. Store the notation.
  slots.notation = notation;
  // 11. Read compactDisplay, whatever the notation.
  const compactDisplay = GetOption(options, 'compactDisplay', 'string', ['short', 'long'], 'short');
  // 12-12.a. The notation is compact: store whether its words are short or long.
  if (slots.notation === 'compact') slots.compactDisplay = compactDisplay;
  // 13. Read the digit options, since the digits shown decide the form: "1 star", but "1.0 stars".
  SetNumberFormatDigitOptions(slots, options, 0, 3, slots.notation);
  // 14. Return the new object.
  return pluralRules;
}
