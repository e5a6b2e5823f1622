import { Construct, intrinsic } from '../../abstract-ops/index.ts';
import { type Duration, DURATION_FIELDS, DurationSign } from '../../abstract-ops/temporal/index.ts';
import { CreatePartsFromList, type ListFormat } from '../14-listformat/index.ts';
import type { DurationFormat, DurationUnit } from './13.4-instances.ts';
import { isClockStyle } from './13.5-unit-options.ts';
import {
  type Amount,
  billionths,
  clockOptions,
  type DurationPart,
  fractionOptions,
  numberParts,
  type Options,
  optionsObject,
} from './number-parts.ts';

/**
 * Adds up the units that come after the decimal point, in billionths of the unit before it.
 * @spec 13.5.7 https://tc39.es/ecma402/#sec-computefractionaldigits
 * @spec 15.9.6 https://tc39.es/proposal-temporal/#sec-computefractionaldigits
 */
function ComputeFractionalDigits(durationFormat: DurationFormat, duration: Duration): bigint {
  // 1-2. The first of them counts thousandths.
  let result = 0n;
  let exponent = 3n;
  // 3. They are the last rows.
  for (const unit of DURATION_FIELDS) {
    // 3.a. Settled by the constructor.
    const { style } = durationFormat.data.units[unit];
    // 3.b. The others are written separately.
    if (style !== 'fractional') continue;
    // 3.b.i-3.b.v. Leaves no remainder, as there are three at most.
    result += billionths(duration.data[unit]) / 10n ** exponent;
    exponent += 3n;
  }
  // 4. May well be more than one whole unit.
  return result;
}

/**
 * Whether this is the unit that the decimal point follows.
 * @spec 13.5.8 https://tc39.es/ecma402/#sec-nextunitfractional
 */
function NextUnitFractional(durationFormat: DurationFormat, unit: DurationUnit): boolean {
  const { units } = durationFormat.data;
  // 1-3. Only the units below a second can be fractional.
  if (unit === 'seconds') return units.milliseconds.style === 'fractional';
  if (unit === 'milliseconds') return units.microseconds.style === 'fractional';
  if (unit === 'microseconds') return units.nanoseconds.style === 'fractional';
  // 4. So there is no "1.5 hours".
  return false;
}

/**
 * The hours of a clock.
 * @spec 13.5.9 https://tc39.es/ecma402/#sec-formatnumerichours
 */
function FormatNumericHours(
  durationFormat: DurationFormat,
  hoursValue: Amount,
  signDisplayed: boolean,
): DurationPart[] {
  // 1-9. Never grouped, however many there are.
  const nfOptions = clockOptions(durationFormat, 'hours', signDisplayed);
  // 10-13. No separator comes before them.
  return numberParts(durationFormat, nfOptions, hoursValue, 'hour');
}

/**
 * The minutes of a clock.
 * @spec 13.5.10 https://tc39.es/ecma402/#sec-formatnumericminutes
 */
function FormatNumericMinutes(
  durationFormat: DurationFormat,
  minutesValue: Amount,
  hoursDisplayed: boolean,
  signDisplayed: boolean,
): DurationPart[] {
  // 1-2.b. A separator, unless they come first.
  const result: DurationPart[] = [];
  if (hoursDisplayed)
    result.push({ type: 'literal', value: durationFormat.data.hourMinuteSeparator });
  // 3-10. Padded, if the hours are numeric too.
  const nfOptions = clockOptions(durationFormat, 'minutes', signDisplayed);
  // 11-14. There may be more than 59.
  return result.concat(numberParts(durationFormat, nfOptions, minutesValue, 'minute'));
}

/**
 * The seconds of a clock, with their fraction.
 * @spec 13.5.11 https://tc39.es/ecma402/#sec-formatnumericseconds
 */
function FormatNumericSeconds(
  durationFormat: DurationFormat,
  secondsValue: Amount,
  minutesDisplayed: boolean,
  signDisplayed: boolean,
): DurationPart[] {
  // 1-2.b. A separator, unless they come first.
  const result: DurationPart[] = [];
  if (minutesDisplayed)
    result.push({ type: 'literal', value: durationFormat.data.minuteSecondSeparator });
  const nfOptions = {
    // 3-10. Padded, if the minutes are numeric too.
    ...clockOptions(durationFormat, 'seconds', signDisplayed),
    // 11-14. Cut off, so that 59.9 never becomes 60.
    ...fractionOptions(durationFormat),
  };
  // 15-18. The fraction's parts count as seconds too.
  return result.concat(numberParts(durationFormat, nfOptions, secondsValue, 'second'));
}

/**
 * Writes the units from `firstNumericUnit` down as a clock.
 * @spec 13.5.12 https://tc39.es/ecma402/#sec-formatnumericunits
 * @spec 15.9.7 https://tc39.es/proposal-temporal/#sec-formatnumericunits
 */
function FormatNumericUnits(
  durationFormat: DurationFormat,
  duration: Duration,
  firstNumericUnit: DurationUnit,
  signDisplayed: boolean,
): DurationPart[] {
  const { hours, minutes, seconds } = durationFormat.data.units;
  // 2. The whole clock is one item of the list.
  const numericPartsList: DurationPart[] = [];
  // 3-9. The seconds take in all that is smaller.
  let hoursValue: Amount = billionths(duration.data.hours);
  let minutesValue: Amount = billionths(duration.data.minutes);
  const secondsValue =
    billionths(duration.data.seconds) + ComputeFractionalDigits(durationFormat, duration);
  // 10-11.a.i. The hours may have been written in words already.
  const hoursFormatted =
    firstNumericUnit === 'hours' && (hoursValue !== 0n || hours.display === 'always');
  // 12-13.a. A fraction alone is enough.
  const secondsFormatted = secondsValue !== 0n || seconds.display === 'always';
  // 14-15.b.i. A clock cannot have a gap in the middle.
  const minutesFormatted =
    firstNumericUnit !== 'seconds' &&
    ((hoursFormatted && secondsFormatted) || minutesValue !== 0n || minutes.display === 'always');
  // 16. Whichever field comes first carries the sign.
  if (hoursFormatted) {
    // 16.a-16.a.i.1. As in "-0:30".
    if (signDisplayed && hoursValue === 0n && DurationSign(duration) === -1)
      hoursValue = 'negative-zero';
    // 16.b-16.d. One sign serves for all.
    numericPartsList.push(...FormatNumericHours(durationFormat, hoursValue, signDisplayed));
    signDisplayed = false;
  }
  // 17. Likewise.
  if (minutesFormatted) {
    // 17.a-17.a.i.1. Zero, with negative seconds to come.
    if (signDisplayed && minutesValue === 0n && DurationSign(duration) === -1)
      minutesValue = 'negative-zero';
    // 17.b-17.d. With the separator before them.
    numericPartsList.push(
      ...FormatNumericMinutes(durationFormat, minutesValue, hoursFormatted, signDisplayed),
    );
    signDisplayed = false;
  }
  // 18-18.b. Nothing follows them, so a zero here needs no sign.
  if (secondsFormatted) {
    numericPartsList.push(
      ...FormatNumericSeconds(durationFormat, secondsValue, minutesFormatted, signDisplayed),
    );
  }
  // 19. Empty if no field is shown.
  return numericPartsList;
}

/**
 * Joins the units as a list, without losing the parts of each.
 * @spec 13.5.14 https://tc39.es/ecma402/#sec-listformatparts
 */
function ListFormatParts(
  durationFormat: DurationFormat,
  partitionedPartsList: readonly DurationPart[][],
): DurationPart[] {
  const { locale, style } = durationFormat.data;
  // 1-5. Lists have no digital style.
  const lfOptions = optionsObject({ type: 'unit', style: style === 'digital' ? 'short' : style });
  // 6. The intrinsic, whatever has become of the global.
  const lf = Construct(intrinsic('%Intl.ListFormat%'), [locale, lfOptions]) as ListFormat;
  // 7-8.c. The text of an item can change the conjunction before it.
  const strings = partitionedPartsList.map((parts) => parts.map((part) => part.value).join(''));
  // 9. The items stay in order.
  const formattedPartsList = CreatePartsFromList(lf, strings);
  // 10-14. Each gives way to the parts that it was made of.
  let partitionedPartsIndex = 0;
  return formattedPartsList.flatMap((listPart): DurationPart[] =>
    listPart.type === 'element' ? partitionedPartsList[partitionedPartsIndex++] : [listPart],
  );
}

/**
 * Writes each unit in words until one is numeric, and the rest as a clock or a fraction.
 * @spec 13.5.15 https://tc39.es/ecma402/#sec-partitiondurationformatpattern
 * @spec 15.9.8 https://tc39.es/proposal-temporal/#sec-partitiondurationformatpattern
 */
export function PartitionDurationFormatPattern(
  durationFormat: DurationFormat,
  duration: Duration,
): DurationPart[] {
  // 1-3. Only the first number shown has a sign.
  const result: DurationPart[][] = [];
  let signDisplayed = true;
  let numericUnitFound = false;
  // 4. Largest first.
  for (const unit of DURATION_FIELDS) {
    if (numericUnitFound) break;
    // 4.a-4.f. NumberFormat names its units in the singular.
    let value: Amount = billionths(duration.data[unit]);
    const { style, display } = durationFormat.data.units[unit];
    const numberFormatUnit = unit.slice(0, -1);
    // 4.g. The clock takes this unit and all that remain.
    if (isClockStyle(style)) {
      // 4.g.i-4.g.iii. It may have nothing to show.
      const numericPartsList = FormatNumericUnits(durationFormat, duration, unit, signDisplayed);
      if (numericPartsList.length > 0) result.push(numericPartsList);
      numericUnitFound = true;
      continue;
    }
    // 4.h.i. Gathered on the host, and made a guest object at the end.
    let nfOptions: Options = {};
    // 4.h.ii. As in "1.5 seconds".
    if (NextUnitFractional(durationFormat, unit)) {
      // 4.h.ii.1. All the smaller units.
      value += ComputeFractionalDigits(durationFormat, duration);
      // 4.h.ii.2-4.h.ii.6. They are now accounted for.
      nfOptions = fractionOptions(durationFormat);
      numericUnitFound = true;
    }
    // 4.h.iii. Zeros are left out unless they were asked for.
    if (display === 'always' || value !== 0n) {
      // 4.h.iii.1. The locale's tag does not have it if it came from an option.
      nfOptions.numberingSystem = durationFormat.data.numberingSystem;
      if (signDisplayed) {
        // 4.h.iii.2-4.h.iii.2.b. A leading zero carries the sign for the rest.
        signDisplayed = false;
        if (value === 0n && DurationSign(duration) === -1) value = 'negative-zero';
      } else {
        // 4.h.iii.3.a. One sign serves for all.
        nfOptions.signDisplay = 'never';
      }
      // 4.h.iii.4-4.h.iii.6. NumberFormat supplies the word, in the right plural form.
      nfOptions.style = 'unit';
      nfOptions.unit = numberFormatUnit;
      nfOptions.unitDisplay = style;
      // 4.h.iii.7-4.h.iii.11. One item of the list.
      result.push(numberParts(durationFormat, nfOptions, value, numberFormatUnit));
    }
  }
  // 5. With commas, spaces or an "and", as the locale has it.
  return ListFormatParts(durationFormat, result);
}
