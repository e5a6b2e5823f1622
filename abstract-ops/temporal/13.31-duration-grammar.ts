// The grammar of durations, such as `-P1Y2M3W4DT5H6M7.5S`.
import { DIGITS, parseWhole, type Scanner } from './scanner.ts';

/** A count of one unit. The digits stay text, since there can be any number of them. */
export interface DurationPartNode {
  readonly digits: string;
  /** Without its point. */
  readonly fraction: string | undefined;
}

export interface DurationNode {
  readonly sign: 1 | -1;
  /** Years, months, weeks and days. */
  readonly date: readonly (DurationPartNode | undefined)[];
  /** Hours, minutes and seconds. */
  readonly time: readonly (DurationPartNode | undefined)[];
}

/**
 * Matches a whole string against TemporalDurationString.
 * @spec 13.31 https://tc39.es/proposal-temporal/#sec-temporal-iso8601grammar
 */
export function parseDurationText(text: string): DurationNode | undefined {
  return parseWhole(text, (scanner) => {
    const sign = scanner.sign() ?? 1;
    if (!scanner.oneOf('Pp')) return undefined;
    const date = durationParts(scanner, ['Yy', 'Mm', 'Ww', 'Dd']);
    if (date.some((part) => part?.fraction !== undefined)) return undefined;
    // Neither `P` nor `T` may come last.
    if (!scanner.oneOf('Tt')) return date.some(Boolean) ? { sign, date, time: [] } : undefined;
    const time = durationParts(scanner, ['Hh', 'Mm', 'Ss']);
    return time.some(Boolean) ? { sign, date, time } : undefined;
  });
}

/** One entry for each designator. Any may be left out, and none may follow a fraction. */
function durationParts(
  scanner: Scanner,
  designators: readonly string[],
): (DurationPartNode | undefined)[] {
  const parts: (DurationPartNode | undefined)[] = [];
  for (const designator of designators) {
    const part = scanner.attempt(() => {
      const digits = scanner.runOf(DIGITS);
      const fraction = scanner.fraction();
      return digits !== '' && scanner.oneOf(designator) ? { digits, fraction } : undefined;
    });
    parts.push(part);
    if (part?.fraction !== undefined) break;
  }
  return parts;
}
