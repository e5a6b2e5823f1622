import {
  type Arguments,
  type JSObject,
  OrdinaryCreateFromConstructor,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { DURATION_FIELDS } from '../../abstract-ops/temporal/index.ts';
import { GetNumberOption, GetOption, ResolveOptions } from '../9-negotiation/index.ts';
import { digitalFormatOf } from '../locale-data/durations.ts';
import { durationFormatService } from './13.2-constructor-properties.ts';
import { DurationFormatKind, type DurationFormatSlots, type UnitStyle } from './13.4-instances.ts';
import { GetDurationUnitOptions } from './13.5-unit-options.ts';

const WORDS = ['long', 'short', 'narrow'] as const;
const DATE_UNIT = { styles: WORDS, digitalBase: 'short' } as const;
const CLOCK_UNIT = { styles: [...WORDS, 'numeric', '2-digit'], digitalBase: 'numeric' } as const;
const SUBSECOND_UNIT = { styles: [...WORDS, 'numeric'], digitalBase: 'numeric' } as const;

/** The styles that each unit allows, and the one that it has in a digital format. */
const UNIT_STYLES = {
  years: DATE_UNIT,
  months: DATE_UNIT,
  weeks: DATE_UNIT,
  days: DATE_UNIT,
  hours: CLOCK_UNIT,
  minutes: CLOCK_UNIT,
  seconds: CLOCK_UNIT,
  milliseconds: SUBSECOND_UNIT,
  microseconds: SUBSECOND_UNIT,
  nanoseconds: SUBSECOND_UNIT,
};

/**
 * Makes an object that writes lengths of time: "1 hr, 5 min" or "1:05:00".
 * @spec 13.1.1 https://tc39.es/ecma402/#sec-Intl.DurationFormat
 */
export function DurationFormatConstructor(
  [locales, optionsArg]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. It was called without `new`: throw a TypeError.
  if (newTarget === undefined) throw typeError("Intl.DurationFormat must be called with 'new'");
  // 2. Create the object, whose prototype is read before any option.
  const slots = { units: {} } as DurationFormatSlots;
  const durationFormat = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.DurationFormat.prototype%',
    DurationFormatKind,
    slots,
  );
  // 3. Choose the locale. Options, if given, must be an object.
  const optionsResolution = ResolveOptions(durationFormatService, locales, optionsArg);
  // 4. Take the object from which to read the other options.
  const { options } = optionsResolution;
  // 5. Take the locale that was chosen, with the value of each key.
  const { resolvedLocale } = optionsResolution;
  // 6. Store the locale, whose tag may have a `nu` keyword.
  slots.locale = resolvedLocale.locale;
  // 7-8. Look up how the locale writes a clock.
  const digitalFormat = digitalFormatOf(resolvedLocale.dataLocale);
  // 9. Store what stands between hours and minutes: mostly a colon, sometimes a full stop.
  slots.hourMinuteSeparator = digitalFormat.hourMinuteSeparator;
  // 10. Store what stands between minutes and seconds.
  slots.minuteSecondSeparator = digitalFormat.minuteSecondSeparator;
  // 11. Store the numbering system.
  slots.numberingSystem = resolvedLocale.values.nu!;
  // 12. Read the style for the units that are not given one of their own.
  const style = GetOption(options, 'style', 'string', [...WORDS, 'digital'], 'short');
  // 13. Store that style.
  slots.style = style;
  // 14. No unit comes before the years.
  let prevStyle: UnitStyle | '' = '';
  // 15. Go through the units, largest first, since a unit's style limits that of the next.
  for (const unit of DURATION_FIELDS) {
    // 15.a-15.d. Look up the styles that the unit allows, and its style in a digital format.
    const { styles, digitalBase } = UNIT_STYLES[unit];
    // 15.e. Read the unit's two options.
    const unitOptions = GetDurationUnitOptions(
      unit,
      options,
      style,
      styles,
      digitalBase,
      prevStyle,
      digitalFormat.twoDigitHours,
    );
    // 15.f. Store the unit's options.
    slots.units[unit] = unitOptions;
    // 15.g-15.g.i. The unit is hours or smaller, and so may be numeric: its style limits the next unit's.
    if (digitalBase === 'numeric') prevStyle = unitOptions.style;
  }
  // 16. Read and store the number of fraction digits. Left out, it means as many as are needed.
  slots.fractionalDigits = GetNumberOption(options, 'fractionalDigits', 0, 9, undefined);
  // 17. Return the new object.
  return durationFormat;
}
