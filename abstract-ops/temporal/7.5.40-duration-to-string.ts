import {
  type Duration,
  DurationSign,
  FormatFractionalSeconds,
  TimeDurationFromComponents,
} from './index.ts';

/** A count with its letter, or nothing for zero. Every count that comes here is a safe integer. */
function designated(count: number, designator: string): string {
  return count === 0 ? '' : `${Math.abs(count)}${designator}`;
}

/**
 * Writes a duration in the form of ISO 8601.
 * @spec 7.5.40 https://tc39.es/proposal-temporal/#sec-temporal-temporaldurationtostring
 */
export function TemporalDurationToString(duration: Duration, precision: number | 'auto'): string {
  const { years, months, weeks, days, hours, minutes } = duration.data;
  const { seconds, milliseconds, microseconds, nanoseconds } = duration.data;
  // 1. One sign serves for all the fields.
  const sign = DurationSign(duration);
  // 2-6. Zeros are left out.
  const datePart =
    designated(years, 'Y') +
    designated(months, 'M') +
    designated(weeks, 'W') +
    designated(days, 'D');
  // 7-9. After the T, an M means minutes.
  let timePart = designated(hours, 'H') + designated(minutes, 'M');
  // 10-11. Nothing has been written so far.
  const zeroMinutesAndHigher = datePart === '' && timePart === '';
  // 12. The smaller units have no letters, so they join the seconds.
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
    // 13.a. Never carried into minutes.
    const magnitude = secondsDuration * BigInt(sign);
    const secondsPart = magnitude / 1_000_000_000n;
    // 13.b-13.c. Any rounding was done by the caller.
    const subSecondsPart = FormatFractionalSeconds(Number(magnitude % 1_000_000_000n), precision);
    timePart += `${secondsPart}${subSecondsPart}S`;
  }
  // 14-15. A plus is never written.
  const result = `${sign < 0 ? '-' : ''}P${datePart}`;
  // 16-17. No T without a time.
  return timePart === '' ? result : `${result}T${timePart}`;
}
