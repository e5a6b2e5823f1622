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
  let constructor = newTarget;
  // 1. It was called without `new`: construct a NumberFormat all the same.
  constructor ??= activeFunction();
  // 2. Create the formatter. No program sees it before its slots are filled.
  const slots = {} as NumberFormatSlots;
  const numberFormat = OrdinaryCreateFromConstructor(
    constructor,
    '%Intl.NumberFormat.prototype%',
    NumberFormatKind,
    slots,
  );
  // 3. Choose the locale and the numbering system. A primitive is accepted as options.
  const optionsResolution = ResolveOptions(NUMBER_FORMAT_SERVICE, locales, optionsArgument, [
    'coerce-options',
  ]);
  // 4. Take the object from which to read the other options.
  const { options } = optionsResolution;
  // 5. Take the locale that was chosen, with the value of each key.
  const { resolvedLocale } = optionsResolution;
  // 6. Store the locale, whose tag may carry a `-u-nu-`.
  slots.locale = resolvedLocale.locale;
  // 7. Store the name of the locale's data.
  slots.dataLocale = resolvedLocale.dataLocale;
  // 8. Store the numbering system.
  slots.numberingSystem = resolvedLocale.values.nu!;
  // 9. Read the style, and the currency or unit that goes with it.
  SetNumberFormatUnitOptions(slots, options);
  // 10. Take the style.
  const { style } = slots;
  // 11. Read the notation, on which the default digits depend.
  const notation = GetOption(options, 'notation', 'string', NOTATIONS, 'standard');
  // 12. Store the notation.
  slots.notation = notation;
  let mnfdDefault: number;
  let mxfdDefault: number;
  // 13. The format is for money, in standard notation.
  if (style === 'currency' && notation === 'standard') {
    // 13.a. Take the currency.
    const currency = slots.currency!;
    // 13.b. Look up how many digits its minor unit has.
    const cDigits = CurrencyDigits(currency);
    // 13.c. By default, show at least that many fraction digits.
    mnfdDefault = cDigits;
    // 13.d. By default, show no more than that many.
    mxfdDefault = cDigits;
  } else {
    // 14.a. By default, show no trailing zeros.
    mnfdDefault = 0;
    // 14.b-14.b.i. The style is "percent": by default, show whole percents.
    if (style === 'percent') mxfdDefault = 0;
    // 14.c.i. By default, show up to three fraction digits.
    else mxfdDefault = 3;
  }
  // 15. Read the options for digits and rounding.
  SetNumberFormatDigitOptions(slots, options, mnfdDefault, mxfdDefault, notation);
  // 16. Read compactDisplay, even if it will not be used.
  const compactDisplay = GetOption(options, 'compactDisplay', 'string', ['short', 'long'], 'short');
  slots.compactDisplay = undefined;
  // 17. By default, group digits as the locale does.
  let defaultUseGrouping: 'auto' | 'min2' = 'auto';
  // 18. The notation is compact.
  if (notation === 'compact') {
    // 18.a. Store whether its words are short or long.
    slots.compactDisplay = compactDisplay;
    // 18.b. By default, write four digits without a separator, as in 1234万.
    defaultUseGrouping = 'min2';
  }
  // 20. Read useGrouping, which may be a Boolean or a String.
  let useGrouping = GetBooleanOrStringNumberFormatOption(
    options,
    'useGrouping',
    GROUPINGS,
    defaultUseGrouping,
  );
  // 21. It is the String "true" or "false": use the default, so "false" does not turn grouping off.
  if (useGrouping === 'true' || useGrouping === 'false') useGrouping = defaultUseGrouping;
  // 22. It is true: that means "always".
  if (useGrouping === true) useGrouping = 'always';
  // 23. Store the grouping.
  slots.useGrouping = useGrouping;
  // 24. Read when to show a sign.
  const signDisplay = GetOption(options, 'signDisplay', 'string', SIGN_DISPLAYS, 'auto');
  // 25. Store that. It is the last option, so the patterns can now be chosen.
  slots.signDisplay = signDisplay;
  slots.patterns = numberPatternsFor(slots);
  slots.boundFormat = undefined;
  // 26-26.a. Host: we choose to support the first edition's way of subclassing, which looks at `this`.
  // 26.b. Return the formatter, or an old-style subclass instance that carries it.
  return ChainNumberFormat(numberFormat, newTarget, thisValue);
  // 27. Never: the first edition's way of subclassing is always supported.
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
  // 1. It was called without `new`, on an object that inherits from the prototype.
  if (newTarget === undefined && OrdinaryHasInstance(intrinsic('%Intl.NumberFormat%'), thisValue)) {
    // 1.a. Hang the formatter on that object under a symbol, since an existing object cannot gain slots.
    DefinePropertyOrThrow(thisValue as JSObject, fallbackSymbol(), {
      value: numberFormat,
      writable: false,
      enumerable: false,
      configurable: false,
    });
    // 1.b. Return that object in place of the formatter.
    return thisValue;
  }
  // 2. Return the formatter itself.
  return numberFormat;
}

/**
 * Reads the style, and the currency or unit that goes with it.
 * @spec 16.1.3 https://tc39.es/ecma402/#sec-setnumberformatunitoptions
 */
function SetNumberFormatUnitOptions(intlObj: NumberFormatSlots, options: JSObject): void {
  // 1. Read the style, which decides which of the options below are kept.
  const style = GetOption(options, 'style', 'string', STYLES, 'decimal');
  // 2. Store the style.
  intlObj.style = style;
  // 3. Read the currency. No locale implies one.
  const currency = GetOption(options, 'currency', 'string', undefined, undefined);
  // 4. No currency was given.
  if (currency === undefined) {
    // 4.a. The style needs a currency: throw a TypeError.
    if (style === 'currency') throw typeError('The style "currency" needs a currency option');
  } else {
    // 5.a. The currency is not three letters: throw a RangeError.
    if (!IsWellFormedCurrencyCode(currency)) {
      throw rangeError(`The currency option must be three letters, but got ${describe(currency)}`);
    }
  }
  // 6. Read whether a currency is shown by symbol, code or name.
  const currencyDisplay = GetOption(
    options,
    'currencyDisplay',
    'string',
    CURRENCY_DISPLAYS,
    'symbol',
  );
  // 7. Read whether debts are shown as accountants write them.
  const currencySign = GetOption(options, 'currencySign', 'string', CURRENCY_SIGNS, 'standard');
  // 8. Read the unit, in which case matters.
  const unit = GetOption(options, 'unit', 'string', undefined, undefined);
  // 9. No unit was given.
  if (unit === undefined) {
    // 9.a. The style needs a unit: throw a TypeError.
    if (style === 'unit') throw typeError('The style "unit" needs a unit option');
  } else {
    // 10.a. The unit is neither sanctioned nor one such per another: throw a RangeError.
    if (!IsWellFormedUnitIdentifier(unit)) {
      throw rangeError(
        `The unit ${describe(unit)} is not supported; Intl.supportedValuesOf("unit") lists those that are`,
      );
    }
  }
  // 11. Read the width of a unit's name.
  const unitDisplay = GetOption(options, 'unitDisplay', 'string', UNIT_DISPLAYS, 'short');
  // Every formatter gets these slots, so that all have one shape on the host.
  intlObj.currency = intlObj.currencyDisplay = intlObj.currencySign = undefined;
  intlObj.unit = intlObj.unitDisplay = undefined;
  // 12. The style is "currency".
  if (style === 'currency') {
    // 12.a. Store the currency, in upper case.
    intlObj.currency = asciiUppercase(currency!);
    // 12.b. Store how the currency is shown.
    intlObj.currencyDisplay = currencyDisplay;
    // 12.c. Store how debts are shown.
    intlObj.currencySign = currencySign;
  }
  // 13. The style is "unit".
  if (style === 'unit') {
    // 13.a. Store the unit.
    intlObj.unit = unit;
    // 13.b. Store the width of its name.
    intlObj.unitDisplay = unitDisplay;
  }
}
