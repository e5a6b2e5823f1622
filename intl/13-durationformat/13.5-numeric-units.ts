// The units that are written as digits alone: the fields of a clock, and a fraction.
import { type Duration, DURATION_FIELDS, DurationSign } from '../../abstract-ops/temporal/index.ts';
import { PartitionNumberPattern } from '../16-numberformat/index.ts';
import type { DurationFormat, DurationUnit } from './13.4-instances.ts';
import {
  type Amount,
  billionths,
  type DurationPart,
  exactValue,
  numberFormatFor,
  type Options,
} from './number-parts.ts';

/**
 * Adds up the units that come after the decimal point, in billionths of the unit before it.
 * @spec 13.5.7 https://tc39.es/ecma402/#sec-computefractionaldigits
 * @spec 15.9.6 https://tc39.es/proposal-temporal/#sec-computefractionaldigits
 */
export function ComputeFractionalDigits(
  durationFormat: DurationFormat,
  duration: Duration,
): bigint {
  // 1. Start the sum at zero.
  let result = 0n;
  // 2. The first unit after the point counts thousandths.
  let exponent = 3n;
  // 3. Go through the units, largest first.
  for (const unit of DURATION_FIELDS) {
    // 3.a. Take the unit's style.
    const { style } = durationFormat.data.units[unit];
    // 3.b. The unit is written after the decimal point.
    if (style === 'fractional') {
      // 3.b.i-3.b.iv. Scale its amount and add it to the sum, with no remainder.
      result += billionths(duration.data[unit]) / 10n ** exponent;
      // 3.b.v. The next unit is a thousand times smaller.
      exponent += 3n;
    }
  }
  // 4. Return the sum, which may be more than one whole unit.
  return result;
}

/**
 * Whether this is the unit that the decimal point follows.
 * @spec 13.5.8 https://tc39.es/ecma402/#sec-nextunitfractional
 */
export function NextUnitFractional(durationFormat: DurationFormat, unit: DurationUnit): boolean {
  const { units } = durationFormat.data;
  // 1. The unit is seconds, and milliseconds are their fraction.
  if (unit === 'seconds' && units.milliseconds.style === 'fractional') return true;
  // 2. The unit is milliseconds, and microseconds are their fraction.
  if (unit === 'milliseconds' && units.microseconds.style === 'fractional') return true;
  // 3. The unit is microseconds, and nanoseconds are their fraction.
  if (unit === 'microseconds' && units.nanoseconds.style === 'fractional') return true;
  // 4. No fraction follows this unit.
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
  // 1. Start with no parts.
  const result: DurationPart[] = [];
  // 2. Take the style of the hours.
  const hoursStyle = durationFormat.data.units.hours.style;
  // 4. Start the options for a NumberFormat.
  const nfOptions: Options = {};
  // 5-6. Use the duration format's digits.
  nfOptions.numberingSystem = durationFormat.data.numberingSystem;
  // 7-7.a. The style is "2-digit": pad the hours with a zero.
  if (hoursStyle === '2-digit') nfOptions.minimumIntegerDigits = 2;
  // 8-8.a. The sign has been shown already: hide it here.
  if (!signDisplayed) nfOptions.signDisplay = 'never';
  // 9. Never group the digits, however many there are.
  nfOptions.useGrouping = false;
  // 10. Make the NumberFormat.
  const nf = numberFormatFor(durationFormat, nfOptions);
  // 11. Write the hours as parts.
  const hoursParts = PartitionNumberPattern(nf, exactValue(hoursValue));
  // 12. Go through those parts.
  for (const { type, value } of hoursParts) {
    // 12.a. Add the part, marked as hours.
    result.push({ type, value, unit: 'hour' });
  }
  // 13. Return the parts of the hours.
  return result;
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
  // 1. Start with no parts.
  const result: DurationPart[] = [];
  // 2. Hours come before the minutes.
  if (hoursDisplayed) {
    // 2.a-2.b. Add the locale's separator, such as ":".
    result.push({ type: 'literal', value: durationFormat.data.hourMinuteSeparator });
  }
  // 3. Take the style of the minutes.
  const minutesStyle = durationFormat.data.units.minutes.style;
  // 5. Start the options for a NumberFormat.
  const nfOptions: Options = {};
  // 6-7. Use the duration format's digits.
  nfOptions.numberingSystem = durationFormat.data.numberingSystem;
  // 8-8.a. The style is "2-digit": pad the minutes with a zero.
  if (minutesStyle === '2-digit') nfOptions.minimumIntegerDigits = 2;
  // 9-9.a. The sign has been shown already: hide it here.
  if (!signDisplayed) nfOptions.signDisplay = 'never';
  // 10. Never group the digits, however many there are.
  nfOptions.useGrouping = false;
  // 11. Make the NumberFormat.
  const nf = numberFormatFor(durationFormat, nfOptions);
  // 12. Write the minutes as parts. There may be more than 59.
  const minutesParts = PartitionNumberPattern(nf, exactValue(minutesValue));
  // 13. Go through those parts.
  for (const { type, value } of minutesParts) {
    // 13.a. Add the part, marked as minutes.
    result.push({ type, value, unit: 'minute' });
  }
  // 14. Return the parts of the minutes.
  return result;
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
  // 1. Start with no parts.
  const result: DurationPart[] = [];
  // 2. Minutes come before the seconds.
  if (minutesDisplayed) {
    // 2.a-2.b. Add the locale's separator, such as ":".
    result.push({ type: 'literal', value: durationFormat.data.minuteSecondSeparator });
  }
  // 3. Take the style of the seconds.
  const secondsStyle = durationFormat.data.units.seconds.style;
  // 5. Start the options for a NumberFormat.
  const nfOptions: Options = {};
  // 6-7. Use the duration format's digits.
  nfOptions.numberingSystem = durationFormat.data.numberingSystem;
  // 8-8.a. The style is "2-digit": pad the seconds with a zero.
  if (secondsStyle === '2-digit') nfOptions.minimumIntegerDigits = 2;
  // 9-9.a. The sign has been shown already: hide it here.
  if (!signDisplayed) nfOptions.signDisplay = 'never';
  // 10. Never group the digits, however many there are.
  nfOptions.useGrouping = false;
  // 11. Take the number of fraction digits that was asked for.
  const fractionDigits = durationFormat.data.fractionalDigits;
  // 12. No number of fraction digits was asked for.
  if (fractionDigits === undefined) {
    // 12.a. Show up to nine digits.
    nfOptions.maximumFractionDigits = 9;
    // 12.b. Show no trailing zeros.
    nfOptions.minimumFractionDigits = 0;
  } else {
    // 13.a. Show no more digits than were asked for.
    nfOptions.maximumFractionDigits = fractionDigits;
    // 13.b. Pad the fraction to that many digits.
    nfOptions.minimumFractionDigits = fractionDigits;
  }
  // 14. Cut the fraction off, so that 59.9 never becomes 60.
  nfOptions.roundingMode = 'trunc';
  // 15. Make the NumberFormat.
  const nf = numberFormatFor(durationFormat, nfOptions);
  // 16. Write the seconds as parts.
  const secondsParts = PartitionNumberPattern(nf, exactValue(secondsValue));
  // 17. Go through those parts.
  for (const { type, value } of secondsParts) {
    // 17.a. Add the part, marked as seconds.
    result.push({ type, value, unit: 'second' });
  }
  // 18. Return the parts of the seconds.
  return result;
}

/**
 * Writes the units from `firstNumericUnit` down as a clock.
 * @spec 13.5.12 https://tc39.es/ecma402/#sec-formatnumericunits
 * @spec 15.9.7 https://tc39.es/proposal-temporal/#sec-formatnumericunits
 */
export function FormatNumericUnits(
  durationFormat: DurationFormat,
  duration: Duration,
  firstNumericUnit: DurationUnit,
  signDisplayed: boolean,
): DurationPart[] {
  const { units } = durationFormat.data;
  const { milliseconds, microseconds, nanoseconds } = duration.data;
  // 2. Start with no parts. The whole clock will be one item of the list.
  const numericPartsList: DurationPart[] = [];
  // 3. Take the hours.
  let hoursValue: Amount = billionths(duration.data.hours);
  // 4. See whether zero hours are shown.
  const hoursDisplay = units.hours.display;
  // 5. Take the minutes.
  let minutesValue: Amount = billionths(duration.data.minutes);
  // 6. See whether zero minutes are shown.
  const minutesDisplay = units.minutes.display;
  // 7. Take the seconds.
  let secondsValue = billionths(duration.data.seconds);
  // 8-8.a. The duration has smaller units: add them to the seconds as a fraction.
  if (milliseconds !== 0 || microseconds !== 0 || nanoseconds !== 0)
    secondsValue += ComputeFractionalDigits(durationFormat, duration);
  // 9. See whether zero seconds are shown.
  const secondsDisplay = units.seconds.display;
  // 10. Assume that the clock shows no hours.
  let hoursFormatted = false;
  // 11. The clock starts at the hours, which were not written in words.
  if (firstNumericUnit === 'hours') {
    // 11.a-11.a.i. There are hours, or zero is shown too: show them.
    if (hoursValue !== 0n || hoursDisplay === 'always') hoursFormatted = true;
  }
  let secondsFormatted: boolean;
  // 12-12.a. There are seconds or a fraction of one, or zero is shown too: show them.
  if (secondsValue !== 0n || secondsDisplay === 'always') secondsFormatted = true;
  // 13.a. Leave the seconds out.
  else secondsFormatted = false;
  // 14. Assume that the clock shows no minutes.
  let minutesFormatted = false;
  // 15. The minutes are part of the clock.
  if (firstNumericUnit === 'hours' || firstNumericUnit === 'minutes') {
    // 15.a-15.a.i. Hours and seconds are both shown: show the minutes, as a clock cannot have a gap.
    if (hoursFormatted && secondsFormatted) minutesFormatted = true;
    // 15.b-15.b.i. There are minutes, or zero is shown too: show them.
    else if (minutesValue !== 0n || minutesDisplay === 'always') minutesFormatted = true;
  }
  // 16. The hours are shown.
  if (hoursFormatted) {
    // 16.a. The hours come first, so they carry the sign.
    if (signDisplayed) {
      // 16.a.i-16.a.i.1. They are zero in a negative duration: write "-0", as in "-0:30".
      if (hoursValue === 0n && DurationSign(duration) === -1) hoursValue = 'negative-zero';
    }
    // 16.b. Write the hours.
    const hoursParts = FormatNumericHours(durationFormat, hoursValue, signDisplayed);
    // 16.c. Add them to the clock.
    numericPartsList.push(...hoursParts);
    // 16.d. No later field shows a sign.
    signDisplayed = false;
  }
  // 17. The minutes are shown.
  if (minutesFormatted) {
    // 17.a. The minutes come first, so they carry the sign.
    if (signDisplayed) {
      // 17.a.i-17.a.i.1. They are zero in a negative duration: write "-0".
      if (minutesValue === 0n && DurationSign(duration) === -1) minutesValue = 'negative-zero';
    }
    // 17.b. Write the minutes, with any separator before them.
    const minutesParts = FormatNumericMinutes(
      durationFormat,
      minutesValue,
      hoursFormatted,
      signDisplayed,
    );
    // 17.c. Add them to the clock.
    numericPartsList.push(...minutesParts);
    // 17.d. No later field shows a sign.
    signDisplayed = false;
  }
  // 18. The seconds are shown.
  if (secondsFormatted) {
    // 18.a. Write the seconds, with any separator before them.
    const secondsParts = FormatNumericSeconds(
      durationFormat,
      secondsValue,
      minutesFormatted,
      signDisplayed,
    );
    // 18.b. Add them to the clock.
    numericPartsList.push(...secondsParts);
  }
  // 19. Return the parts of the clock, which are none if no field is shown.
  return numericPartsList;
}
