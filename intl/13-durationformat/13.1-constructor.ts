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
  // 1. Not callable as a function.
  if (newTarget === undefined) throw typeError("Intl.DurationFormat must be called with 'new'");
  // 2. The steps below fill the slots.
  const slots = { units: {} } as DurationFormatSlots;
  const durationFormat = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.DurationFormat.prototype%',
    DurationFormatKind,
    slots,
  );
  // 3-5. Options, if given, must be an object.
  const { options, resolvedLocale } = ResolveOptions(durationFormatService, locales, optionsArg);
  // 6. May have a `nu` keyword.
  slots.locale = resolvedLocale.locale;
  // 7-10. Mostly a colon, in some languages a full stop.
  const digitalFormat = digitalFormatOf(resolvedLocale.dataLocale);
  slots.hourMinuteSeparator = digitalFormat.hourMinuteSeparator;
  slots.minuteSecondSeparator = digitalFormat.minuteSecondSeparator;
  // 11. From the option, the tag or the locale's default.
  slots.numberingSystem = resolvedLocale.values.nu!;
  // 12-13. For the units that are not given a style of their own.
  slots.style = GetOption(options, 'style', 'string', [...WORDS, 'digital'], 'short');
  // 14. Years follow nothing.
  let prevStyle: UnitStyle | '' = '';
  // 15. Largest first, since a unit's style limits that of the next.
  for (const unit of DURATION_FIELDS) {
    // 15.a-15.d. The unit's row.
    const { styles, digitalBase } = UNIT_STYLES[unit];
    // 15.e-15.f. Reads two options.
    slots.units[unit] = GetDurationUnitOptions(
      unit,
      options,
      slots.style,
      styles,
      digitalBase,
      prevStyle,
      digitalFormat.twoDigitHours,
    );
    // 15.g-15.g.i. Units in words impose nothing, and days and above are always in words.
    if (digitalBase === 'numeric') prevStyle = slots.units[unit].style;
  }
  // 16. Left out, it means as many as are needed.
  slots.fractionalDigits = GetNumberOption(options, 'fractionalDigits', 0, 9, undefined);
  // 17. Ready.
  return durationFormat;
}
