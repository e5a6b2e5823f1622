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
  let timeFormat: DateTimeFormatRecord | undefined;
  let dateFormat: DateTimeFormatRecord | undefined;
  // 2-2.b. There is a time style: take its stock format, in the formatter's hour cycle.
  if (timeStyle !== undefined) timeFormat = styles.timeStyle(timeStyle);
  // 3-3.b. There is a date style: take the calendar's stock format for it.
  if (dateStyle !== undefined) dateFormat = styles.dateStyle(dateStyle);
  // 4. There are both styles, so their formats must be joined.
  if (dateStyle && dateFormat && timeFormat) {
    // 4.a-4.d. Begin the joint format: the date's style chooses the connector, such as ", " or " at ".
    const connector = styles.dates.connectors[dateStyle];
    // 4.e-4.f. Put the two patterns into the connector.
    const pattern = parsePattern(connector, timeFormat.pattern, dateFormat.pattern);
    // 4.g-4.g.ii. Never: a format is made for one clock, and has no second pattern for 12 hours.
    // 4.h-4.i. Make the format, whose components and range patterns follow from the pattern.
    const format = styles.recordOf(pattern);
    // 4.j-4.j.i. Never: there are no second range patterns for 12 hours either.
    // 4.k. Return the joint format.
    return format;
  }
  // 5-5.a. There is only a time style: return its format.
  if (timeFormat !== undefined) return timeFormat;
  // 7. Return the format of the date style.
  return dateFormat!;
}

/**
 * Scores each format by how far it is from the options, in the same way in every engine.
 * @spec 11.5.2 https://tc39.es/ecma402/#sec-basicformatmatcher
 */
export function BasicFormatMatcher<Format extends Components>(
  options: Components,
  formats: readonly Format[],
): Format {
  // 1. A missing component costs the most.
  const removalPenalty = 120;
  // 2. An unwanted component costs 20.
  const additionPenalty = 20;
  // 3. A much shorter form costs 8.
  const longLessPenalty = 8;
  // 4. A much longer form costs 6.
  const longMorePenalty = 6;
  // 5. A slightly shorter form costs 6.
  const shortLessPenalty = 6;
  // 6. A slightly longer form costs 3.
  const shortMorePenalty = 3;
  // 7. An offset in place of a zone's name costs 1.
  const offsetPenalty = 1;
  // 8. Start with a score that any format beats.
  let bestScore = -Infinity;
  // 9. Start with a stand-in for the best format.
  let bestFormat = formats[0];
  // 10. Score each of the locale's formats.
  for (const format of formats) {
    // 10.a. Start from zero, the score of a perfect match.
    let score = 0;
    // 10.b. Go through the components.
    for (const row of COMPONENTS) {
      // 10.b.i. Take the component's name.
      const property = row;
      let optionsProp: Components[typeof property];
      let formatProp: Components[typeof property];
      // 10.b.ii. The options ask for the component: take the form that they want.
      if (property in options) optionsProp = options[property];
      // 10.b.iii. The format shows the component: take the form that it has.
      if (property in format) formatProp = format[property];
      // 10.b.iv-10.b.iv.1. The component is shown but unwanted: lower the score.
      if (optionsProp === undefined && formatProp !== undefined) score -= additionPenalty;
      // 10.b.v-10.b.v.1. The component is wanted but missing: lower the score heavily.
      else if (optionsProp !== undefined && formatProp === undefined) score -= removalPenalty;
      // 10.b.vi. The component is the zone's name, for which an offset can stand in.
      else if (property === 'timeZoneName') {
        // 10.b.vi.1. A short name is wanted.
        if (optionsProp === 'short' || optionsProp === 'shortGeneric') {
          // 10.b.vi.1.a. The format has a short offset: lower the score a little.
          if (formatProp === 'shortOffset') score -= offsetPenalty;
          // 10.b.vi.1.b. The format has a long offset: count its length against it too.
          else if (formatProp === 'longOffset') score -= offsetPenalty + shortMorePenalty;
          // 10.b.vi.1.c. The format has the long specific name for the short one: count it as longer.
          else if (optionsProp === 'short' && formatProp === 'long') score -= shortMorePenalty;
          // 10.b.vi.1.d. The format has the long generic name for the short one: count it as longer.
          else if (optionsProp === 'shortGeneric' && formatProp === 'longGeneric')
            score -= shortMorePenalty;
          // 10.b.vi.1.e. The format has the other sort of name: count the name as missing.
          else if (optionsProp !== formatProp) score -= removalPenalty;
          // 10.b.vi.2-10.b.vi.2.a. The format has a long offset for a short one: count it as longer.
        } else if (optionsProp === 'shortOffset' && formatProp === 'longOffset') {
          score -= shortMorePenalty;
          // 10.b.vi.3. A long name is wanted.
        } else if (optionsProp === 'long' || optionsProp === 'longGeneric') {
          // 10.b.vi.3.a. The format has a long offset: lower the score a little.
          if (formatProp === 'longOffset') score -= offsetPenalty;
          // 10.b.vi.3.b. The format has a short offset: count its shortness against it too.
          else if (formatProp === 'shortOffset') score -= offsetPenalty + longLessPenalty;
          // 10.b.vi.3.c. The format has the short specific name for the long one: count it as shorter.
          else if (optionsProp === 'long' && formatProp === 'short') score -= longLessPenalty;
          // 10.b.vi.3.d. The format has the short generic name for the long one: count it as shorter.
          else if (optionsProp === 'longGeneric' && formatProp === 'shortGeneric')
            score -= longLessPenalty;
          // 10.b.vi.3.e. The format has the other sort of name: count the name as missing.
          else if (optionsProp !== formatProp) score -= removalPenalty;
          // 10.b.vi.4-10.b.vi.4.a. The format has a short offset for a long one: count it as shorter.
        } else if (optionsProp === 'longOffset' && formatProp === 'shortOffset') {
          score -= longLessPenalty;
          // 10.b.vi.5-10.b.vi.5.a. The format has a name where an offset is wanted: count the offset as missing.
        } else if (optionsProp !== formatProp) {
          score -= removalPenalty;
        }
        // 10.b.vii. The component is shown in another width than is wanted.
      } else if (optionsProp !== formatProp) {
        let values: readonly unknown[];
        // 10.b.vii.1-10.b.vii.1.a. It is the fraction of a second: its widths are 1 to 3 digits.
        if (property === 'fractionalSecondDigits') values = COMPONENT_VALUES[property];
        // 10.b.vii.2.a. Rank the widths as a month's, which has them all, from "2-digit" to "long".
        else values = COMPONENT_VALUES.month;
        // 10.b.vii.3. Rank the width that is wanted.
        const optionsPropIndex = values.indexOf(optionsProp);
        // 10.b.vii.4. Rank the width that the format has.
        const formatPropIndex = values.indexOf(formatProp);
        // 10.b.vii.5. Take the difference, counting more than two places as two.
        const delta = Math.max(Math.min(formatPropIndex - optionsPropIndex, 2), -2);
        // 10.b.vii.6. The format's is much longer: lower the score.
        if (delta === 2) score -= longMorePenalty;
        // 10.b.vii.7. The format's is slightly longer: lower the score.
        else if (delta === 1) score -= shortMorePenalty;
        // 10.b.vii.8. The format's is slightly shorter: lower the score.
        else if (delta === -1) score -= shortLessPenalty;
        // 10.b.vii.9. The format's is much shorter: lower the score.
        else if (delta === -2) score -= longLessPenalty;
      }
    }
    // 10.c. This format beats all before it. A tie goes to the earlier.
    if (score > bestScore) {
      // 10.c.i. Its score is the one to beat.
      bestScore = score;
      // 10.c.ii. It is the best format so far.
      bestFormat = format;
    }
  }
  // 11. Return the best format as it is, with no widths adjusted.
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
