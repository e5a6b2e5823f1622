import {
  activeFunction,
  type Arguments,
  DefinePropertyOrThrow,
  describe,
  intrinsic,
  type JSObject,
  OrdinaryCreateFromConstructor,
  OrdinaryHasInstance,
  rangeError,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  asciiUppercase,
  IsWellFormedCurrencyCode,
  IsWellFormedUnitIdentifier,
} from '../6-identifiers/index.ts';
import { fallbackSymbol } from '../8-intl-object.ts';
import {
  GetBooleanOrStringNumberFormatOption,
  GetOption,
  ResolveOptions,
} from '../9-negotiation/index.ts';
import { SetNumberFormatDigitOptions } from './16.1.2-digit-options.ts';
import { NUMBER_FORMAT_SERVICE } from './16.2-constructor-properties.ts';
import {
  NOTATIONS,
  type NumberFormat,
  NumberFormatKind,
  type NumberFormatSlots,
} from './16.4-instances.ts';
import { CurrencyDigits } from './16.5-rounding.ts';
import { numberPatternsFor } from './number-patterns.ts';

const STYLES = ['decimal', 'percent', 'currency', 'unit'] as const;
const CURRENCY_DISPLAYS = ['code', 'symbol', 'narrowSymbol', 'name'] as const;
const CURRENCY_SIGNS = ['standard', 'accounting'] as const;
const UNIT_DISPLAYS = ['short', 'narrow', 'long'] as const;
const GROUPINGS = ['min2', 'auto', 'always', 'true', 'false'] as const;
const SIGN_DISPLAYS = ['auto', 'never', 'always', 'exceptZero', 'negative'] as const;

/**
 * Makes a number formatter, with or without `new`.
 * @spec 16.1.1 https://tc39.es/ecma402/#sec-intl.numberformat
 */
export function NumberFormatConstructor(
  [locales, optionsArgument]: Arguments,
  newTarget: JSObject | undefined,
  thisValue: Value,
): Value {
  // 1-2. The slots are filled below, before any guest code can see the object.
  const slots = {} as NumberFormatSlots;
  const numberFormat = OrdinaryCreateFromConstructor(
    newTarget ?? activeFunction(),
    '%Intl.NumberFormat.prototype%',
    NumberFormatKind,
    slots,
  );
  // 3-5. A primitive is accepted as options, as it was in the first edition.
  const { options, resolvedLocale } = ResolveOptions(
    NUMBER_FORMAT_SERVICE,
    locales,
    optionsArgument,
    ['coerce-options'],
  );
  // 6-8. The locale's name can carry a `-u-nu-`; its data's does not.
  slots.locale = resolvedLocale.locale;
  slots.dataLocale = resolvedLocale.dataLocale;
  slots.numberingSystem = resolvedLocale.values.nu!;
  // 9-10. What is being counted.
  SetNumberFormatUnitOptions(slots, options);
  const { style } = slots;
  // 11-12. Read early, since the default digits depend on it.
  const notation = GetOption(options, 'notation', 'string', NOTATIONS, 'standard');
  slots.notation = notation;
  let mnfdDefault: number;
  let mxfdDefault: number;
  if (style === 'currency' && notation === 'standard') {
    // 13-13.d. Money shows its minor unit.
    mnfdDefault = mxfdDefault = CurrencyDigits(slots.currency!);
  } else {
    // 14-14. Whole percents; otherwise up to three places.
    mnfdDefault = 0;
    mxfdDefault = style === 'percent' ? 0 : 3;
  }
  // 15. Shared with PluralRules.
  SetNumberFormatDigitOptions(slots, options, mnfdDefault, mxfdDefault, notation);
  // 16. Checked even when it will not be used.
  const compactDisplay = GetOption(options, 'compactDisplay', 'string', ['short', 'long'], 'short');
  // 17-18. Compact notation writes 1234万, without a separator.
  const defaultUseGrouping = notation === 'compact' ? 'min2' : 'auto';
  slots.compactDisplay = notation === 'compact' ? compactDisplay : undefined;
  // 20. Once a Boolean, hence the odd conversion.
  let useGrouping = GetBooleanOrStringNumberFormatOption(
    options,
    'useGrouping',
    GROUPINGS,
    defaultUseGrouping,
  );
  // 21. The String "false" does not turn grouping off.
  if (useGrouping === 'true' || useGrouping === 'false') useGrouping = defaultUseGrouping;
  // 22-23. Only `false` stays a Boolean.
  slots.useGrouping = useGrouping === true ? 'always' : useGrouping;
  // 24-25. The last option, so the patterns can be chosen.
  slots.signDisplay = GetOption(options, 'signDisplay', 'string', SIGN_DISPLAYS, 'auto');
  slots.patterns = numberPatternsFor(slots);
  slots.boundFormat = undefined;
  // 26-27. We have the legacy mode, as browsers do.
  return ChainNumberFormat(numberFormat, newTarget, thisValue);
}

/**
 * Lets `Intl.NumberFormat.call(this)` initialize an object that inherits from the prototype.
 * @spec 16.1.1.1 https://tc39.es/ecma402/#sec-chainnumberformat
 */
function ChainNumberFormat(
  numberFormat: NumberFormat,
  newTarget: JSObject | undefined,
  thisValue: Value,
): Value {
  // 1. In `Intl.NumberFormat()`, `this` is Intl and does not qualify.
  if (newTarget === undefined && OrdinaryHasInstance(intrinsic('%Intl.NumberFormat%'), thisValue)) {
    // 1.a. An existing object cannot gain slots, so it gets the formatter as a property.
    DefinePropertyOrThrow(thisValue as JSObject, fallbackSymbol(), {
      value: numberFormat,
      writable: false,
      enumerable: false,
      configurable: false,
    });
    // 1.b. UnwrapNumberFormat finds it there.
    return thisValue;
  }
  // 2. The usual case.
  return numberFormat;
}

/**
 * Reads the style, and the currency or unit that goes with it.
 * @spec 16.1.3 https://tc39.es/ecma402/#sec-setnumberformatunitoptions
 */
function SetNumberFormatUnitOptions(intlObj: NumberFormatSlots, options: JSObject): void {
  // 1-2. Decides which of the rest are kept. All are read and checked.
  const style = GetOption(options, 'style', 'string', STYLES, 'decimal');
  intlObj.style = style;
  // 3. No locale implies a currency.
  const currency = GetOption(options, 'currency', 'string', undefined, undefined);
  if (currency === undefined) {
    // 4-4.a. So it must be named.
    if (style === 'currency') throw typeError('The style "currency" needs a currency option');
  } else if (!IsWellFormedCurrencyCode(currency)) {
    // 5.a. It need not exist.
    throw rangeError(`The currency option must be three letters, but got ${describe(currency)}`);
  }
  // 6-7. How to show it, and debts in it.
  const currencyDisplay = GetOption(
    options,
    'currencyDisplay',
    'string',
    CURRENCY_DISPLAYS,
    'symbol',
  );
  const currencySign = GetOption(options, 'currencySign', 'string', CURRENCY_SIGNS, 'standard');
  // 8. Unlike a currency, case-sensitive.
  const unit = GetOption(options, 'unit', 'string', undefined, undefined);
  if (unit === undefined) {
    // 9-9.a. There is no default unit either.
    if (style === 'unit') throw typeError('The style "unit" needs a unit option');
  } else if (!IsWellFormedUnitIdentifier(unit)) {
    // 10.a. A sanctioned unit, or one per another.
    throw rangeError(
      `The unit ${describe(unit)} is not supported; Intl.supportedValuesOf("unit") lists those that are`,
    );
  }
  // 11. The width of its name.
  const unitDisplay = GetOption(options, 'unitDisplay', 'string', UNIT_DISPLAYS, 'short');
  // 12-12.c. Left undefined for other styles, which hides them from resolvedOptions.
  const isCurrency = style === 'currency';
  intlObj.currency = isCurrency ? asciiUppercase(currency!) : undefined;
  intlObj.currencyDisplay = isCurrency ? currencyDisplay : undefined;
  intlObj.currencySign = isCurrency ? currencySign : undefined;
  // 13-14. Likewise.
  intlObj.unit = style === 'unit' ? unit : undefined;
  intlObj.unitDisplay = style === 'unit' ? unitDisplay : undefined;
}
