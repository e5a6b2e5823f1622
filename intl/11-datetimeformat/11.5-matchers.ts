import type { Style } from '../locale-data/dates.ts';
import type { DateTimeFormatRecord, LocaleFormats } from './11.2.3-format-records.ts';
import { COMPONENT_VALUES, COMPONENTS, type Components } from './components.ts';
import { parsePattern } from './patterns/pattern.ts';

/**
 * The locale's stock format for a date, a time or both.
 * @spec 11.5.1 https://tc39.es/ecma402/#sec-date-time-style-format
 */
export function DateTimeStyleFormat(
  dateStyle: Style | undefined,
  timeStyle: Style | undefined,
  styles: LocaleFormats,
): DateTimeFormatRecord {
  // 2-2.b. Already in the formatter's hour cycle.
  const timeFormat = timeStyle && styles.timeStyle(timeStyle);
  // 3-3.b. Each calendar has its own.
  const dateFormat = dateStyle && styles.dateStyle(dateStyle);
  // 4. Both.
  if (dateStyle && dateFormat && timeFormat) {
    // 4.a-4.d. The date's style chooses between ", " and " at ".
    const connector = styles.dates.connectors[dateStyle];
    // 4.e-4.g. There is only the one clock to join.
    const pattern = parsePattern(connector, timeFormat.pattern, dateFormat.pattern);
    // 4.h-4.k. The components and the range patterns follow from the pattern.
    return styles.recordOf(pattern);
  }
  // 5-7. Just one.
  return timeFormat ?? dateFormat!;
}

/**
 * Scores each format by how far it is from the options, in the same way in every engine.
 * @spec 11.5.2 https://tc39.es/ecma402/#sec-basicformatmatcher
 */
export function BasicFormatMatcher<Format extends Components>(
  options: Components,
  formats: readonly Format[],
): Format {
  // 1-7. Losing a component is the worst, and too long is better than too short.
  const removalPenalty = 120;
  const additionPenalty = 20;
  const longLessPenalty = 8;
  const longMorePenalty = 6;
  const shortLessPenalty = 6;
  const shortMorePenalty = 3;
  const offsetPenalty = 1;
  // 8-9. The first format will replace these.
  let bestScore = -Infinity;
  let bestFormat = formats[0];
  // 10. Every one is scored.
  for (const format of formats) {
    // 10.a. Zero is a perfect match.
    let score = 0;
    // 10.b-10.b.i. Each component counts by itself.
    for (const property of COMPONENTS) {
      // 10.b.ii-10.b.iii. Wanted, and offered.
      const optionsProp = options[property];
      const formatProp = format[property];
      if (optionsProp === formatProp) continue;
      // 10.b.iv-10.b.iv.1. Unwanted.
      if (optionsProp === undefined) score -= additionPenalty;
      // 10.b.v-10.b.v.1. Missing.
      else if (formatProp === undefined) score -= removalPenalty;
      // 10.b.vi. An offset can stand in for a name, but no name for an offset.
      else if (property === 'timeZoneName') {
        // 10.b.vi.1. A short name is wanted.
        if (optionsProp === 'short' || optionsProp === 'shortGeneric') {
          // 10.b.vi.1.a. As short.
          if (formatProp === 'shortOffset') score -= offsetPenalty;
          // 10.b.vi.1.b. Longer as well.
          else if (formatProp === 'longOffset') score -= offsetPenalty + shortMorePenalty;
          // 10.b.vi.1.c-10.b.vi.1.d. The long name of the same sort.
          else if (formatProp === optionsProp.replace('short', 'long')) score -= shortMorePenalty;
          // 10.b.vi.1.e. The other sort of name.
          else score -= removalPenalty;
        } else if (optionsProp === 'shortOffset' && formatProp === 'longOffset') {
          // 10.b.vi.2-10.b.vi.2.a. Only padded.
          score -= shortMorePenalty;
        } else if (optionsProp === 'long' || optionsProp === 'longGeneric') {
          // 10.b.vi.3-10.b.vi.3.a. A long name is wanted, and this is as long.
          if (formatProp === 'longOffset') score -= offsetPenalty;
          // 10.b.vi.3.b. Shorter as well.
          else if (formatProp === 'shortOffset') score -= offsetPenalty + longLessPenalty;
          // 10.b.vi.3.c-10.b.vi.3.d. The short name of the same sort.
          else if (formatProp === optionsProp.replace('long', 'short')) score -= longLessPenalty;
          // 10.b.vi.3.e. The other sort of name.
          else score -= removalPenalty;
        } else if (optionsProp === 'longOffset' && formatProp === 'shortOffset') {
          // 10.b.vi.4-10.b.vi.4.a. Only unpadded.
          score -= longLessPenalty;
        } else {
          // 10.b.vi.5-10.b.vi.5.a. A name for an offset.
          score -= removalPenalty;
        }
      } else {
        // 10.b.vii-10.b.vii.2.a. A month has every width, in rising order.
        const values: readonly unknown[] =
          COMPONENT_VALUES[property === 'fractionalSecondDigits' ? property : 'month'];
        // 10.b.vii.3-10.b.vii.5. Positive if the format is the longer.
        const delta = values.indexOf(formatProp) - values.indexOf(optionsProp);
        // 10.b.vii.6-10.b.vii.9. More than two places count as two.
        if (delta >= 2) score -= longMorePenalty;
        else if (delta === 1) score -= shortMorePenalty;
        else if (delta === -1) score -= shortLessPenalty;
        else score -= longLessPenalty;
      }
    }
    // 10.c-10.c.ii. A tie goes to the earlier.
    if (score > bestScore) {
      bestScore = score;
      bestFormat = format;
    }
  }
  // 11. Taken as it is, with no widths adjusted.
  return bestFormat;
}

/**
 * Takes the locale's nearest pattern and alters it to fit, as UTS #35 describes.
 * @spec 11.5.3 https://tc39.es/ecma402/#sec-bestfitformatmatcher
 */
export function BestFitFormatMatcher(
  options: Components,
  formats: LocaleFormats,
): DateTimeFormatRecord {
  return formats.generate(options);
}
