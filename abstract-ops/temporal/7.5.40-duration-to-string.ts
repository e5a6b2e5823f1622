import {
  type Duration,
  DurationSign,
  FormatFractionalSeconds,
  TimeDurationFromComponents,
} from './index.ts';

/**
 * Writes a duration in the form of ISO 8601.
 * @spec 7.5.40 https://tc39.es/proposal-temporal/#sec-temporal-temporaldurationtostring
 */
export function TemporalDurationToString(duration: Duration, precision: number | 'auto'): string {
  const { years, months, weeks, days, hours, minutes } = duration.data;
  const { seconds, milliseconds, microseconds, nanoseconds } = duration.data;
  // 1. Find the duration's sign.
  const sign = DurationSign(duration);
  // 2. Start with an empty date part.
  let datePart = '';
  // 3-3.a. There are years: write their count and Y.
  if (years !== 0) datePart += `${Math.abs(years)}Y`;
  // 4-4.a. There are months: write their count and M.
  if (months !== 0) datePart += `${Math.abs(months)}M`;
  // 5-5.a. There are weeks: write their count and W.
  if (weeks !== 0) datePart += `${Math.abs(weeks)}W`;
  // 6-6.a. There are days: write their count and D.
  if (days !== 0) datePart += `${Math.abs(days)}D`;
  // 7. Start with an empty time part.
  let timePart = '';
  // 8-8.a. There are hours: write their count and H.
  if (hours !== 0) timePart += `${Math.abs(hours)}H`;
  // 9-9.a. There are minutes: write their count and M.
  if (minutes !== 0) timePart += `${Math.abs(minutes)}M`;
  // 10. Suppose that some unit above the second was written.
  let zeroMinutesAndHigher = false;
  // 11. No unit above the second was: note that, so that the seconds are written.
  if (datePart === '' && timePart === '') zeroMinutesAndHigher = true;
  // 12. Sum the seconds and smaller units, which are written as one number.
  const secondsDuration = TimeDurationFromComponents(
    0,
    0,
    seconds,
    milliseconds,
    microseconds,
    nanoseconds,
  );
  // 13. A blank duration is "PT0S".
  if (secondsDuration !== 0n || zeroMinutesAndHigher || precision !== 'auto') {
    // 13.a. Take the size of the seconds, which are never carried into minutes.
    const magnitude = secondsDuration * BigInt(sign);
    const secondsPart = magnitude / 1_000_000_000n;
    // 13.b. Write the fraction of a second. Any rounding was done by the caller.
    const subSecondsPart = FormatFractionalSeconds(Number(magnitude % 1_000_000_000n), precision);
    // 13.c. Append the seconds, their fraction and S.
    timePart += `${secondsPart}${subSecondsPart}S`;
  }
  // 14-15. Write a minus if negative, then P and the date part.
  let result = `${sign < 0 ? '-' : ''}P${datePart}`;
  // 16-16.a. There is a time part: add it after a T.
  if (timePart !== '') result += `T${timePart}`;
  // 17. Return the text.
  return result;
}
