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
  // 1. Not callable as a function.
  if (newTarget === undefined) throw typeError("Intl.PluralRules must be called with 'new'");
  // 2. The steps below fill the slots.
  const slots = {} as PluralRulesSlots;
  const pluralRules = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.PluralRules.prototype%',
    PluralRulesKind,
    slots,
  );
  // 3-5. As in the other early services, the options may be a primitive.
  const { options, resolvedLocale } = ResolveOptions(pluralRulesService, locales, optionsArg, [
    'coerce-options',
  ]);
  // 6. No extension key is relevant.
  slots.locale = resolvedLocale.locale;
  slots.dataLocale = resolvedLocale.dataLocale;
  // 7-8. "1 day" or "1st day".
  slots.type = GetOption(options, 'type', 'string', ['cardinal', 'ordinal'], 'cardinal');
  // 9-10. "1.5 million" may take another form than "1,500,000".
  slots.notation = GetOption(options, 'notation', 'string', NOTATIONS, 'standard');
  // 11. Read and checked in any notation.
  const compactDisplay = GetOption(options, 'compactDisplay', 'string', ['short', 'long'], 'short');
  // 12-12.a. Kept only where it matters.
  if (slots.notation === 'compact') slots.compactDisplay = compactDisplay;
  // 13. The digits shown decide the form: "1 star", but "1.0 stars".
  SetNumberFormatDigitOptions(slots, options, 0, 3, slots.notation);
  // 14. Ready.
  return pluralRules;
}
