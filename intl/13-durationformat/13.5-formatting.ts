import { Construct, intrinsic } from '../../abstract-ops/index.ts';
import { type Duration, DURATION_FIELDS, DurationSign } from '../../abstract-ops/temporal/index.ts';
import { CreatePartsFromList, type ListFormat } from '../14-listformat/index.ts';
import { PartitionNumberPattern } from '../16-numberformat/index.ts';
import type { DurationFormat } from './13.4-instances.ts';
import {
  ComputeFractionalDigits,
  FormatNumericUnits,
  NextUnitFractional,
} from './13.5-numeric-units.ts';
import { isClockStyle } from './13.5-unit-options.ts';
import {
  type Amount,
  billionths,
  type DurationPart,
  exactValue,
  numberFormatFor,
  type Options,
  optionsObject,
} from './number-parts.ts';

/**
 * Joins the units as a list, without losing the parts of each.
 * @spec 13.5.14 https://tc39.es/ecma402/#sec-listformatparts
 */
function ListFormatParts(
  durationFormat: DurationFormat,
  partitionedPartsList: readonly DurationPart[][],
): DurationPart[] {
  const { locale, style } = durationFormat.data;
  // 1. Start the options for a ListFormat.
  const lfOptions: Options = {};
  // 2. Ask for the kind of list that joins units.
  lfOptions.type = 'unit';
  // 3. Take the duration format's style.
  let listStyle = style;
  // 4-4.a. The style is "digital", which lists do not have: use "short".
  if (listStyle === 'digital') listStyle = 'short';
  // 5. Ask for a list of that style.
  lfOptions.style = listStyle;
  // 6. Make the ListFormat.
  const lf = Construct(intrinsic('%Intl.ListFormat%'), [
    locale,
    optionsObject(lfOptions),
  ]) as ListFormat;
  // 7. Start the list of item texts, which can change the conjunctions.
  const strings: string[] = [];
  // 8. Go through the items.
  for (const parts of partitionedPartsList) {
    // 8.a. Start the item's text.
    let string = '';
    // 8.b. Go through the item's parts.
    for (const part of parts) {
      // 8.b.i. Append the part's text.
      string += part.value;
    }
    // 8.c. Add the item's text to the list.
    strings.push(string);
  }
  // 9. Join the texts as a list.
  const formattedPartsList = CreatePartsFromList(lf, strings);
  // 10-11. Start at the first of the items.
  let partitionedPartsIndex = 0;
  // 12. Start with no parts.
  const flattenedPartsList: DurationPart[] = [];
  // 13. Go through the parts of the list.
  for (const listPart of formattedPartsList) {
    // 13.a. The part is an item.
    if (listPart.type === 'element') {
      // 13.a.ii. Take the parts that the item was made of.
      const parts = partitionedPartsList[partitionedPartsIndex];
      // 13.a.iii. Go through the item's parts.
      for (const part of parts) {
        // 13.a.iii.1. Add the part.
        flattenedPartsList.push(part);
      }
      // 13.a.iv. Move to the next item.
      partitionedPartsIndex++;
    } else {
      // 13.b.ii. Add the text between two items, which belongs to no unit.
      flattenedPartsList.push(listPart);
    }
  }
  // 14. Return the parts.
  return flattenedPartsList;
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
  // 1. Start with no items.
  const result: DurationPart[][] = [];
  // 2. The first number shown will carry the sign.
  let signDisplayed = true;
  // 3. No clock or fraction has been met yet.
  let numericUnitFound = false;
  // 4. Go through the units, largest first, until a clock or a fraction takes the rest.
  for (let row = 0; !numericUnitFound && row < DURATION_FIELDS.length; row++) {
    const field = DURATION_FIELDS[row];
    // 4.a. Take the duration's amount of this unit.
    let value: Amount = billionths(duration.data[field]);
    // 4.b. Take the unit's options.
    const unitOptions = durationFormat.data.units[field];
    // 4.c-4.d. See how the unit is written, and whether it is shown when it is zero.
    const { style, display } = unitOptions;
    // 4.e-4.f. Name the unit in the singular, as NumberFormat does.
    const numberFormatUnit = field.slice(0, -1);
    // 4.g. The unit is numeric, so a clock takes it and all that remain.
    if (isClockStyle(style)) {
      // 4.g.i. Write the clock.
      const numericPartsList = FormatNumericUnits(durationFormat, duration, field, signDisplayed);
      // 4.g.ii. The clock shows something: add it as one item.
      if (numericPartsList.length > 0) result.push(numericPartsList);
      // 4.g.iii. No units are left to write.
      numericUnitFound = true;
    } else {
      // 4.h.i. Start the options for a NumberFormat.
      const nfOptions: Options = {};
      // 4.h.ii. The smaller units are this one's fraction, as in "1.5 seconds".
      if (NextUnitFractional(durationFormat, field)) {
        // 4.h.ii.1. Add the smaller units to the amount.
        value += ComputeFractionalDigits(durationFormat, duration);
        // 4.h.ii.2. Take the number of fraction digits that was asked for.
        const fractionDigits = durationFormat.data.fractionalDigits;
        // 4.h.ii.3. No number of fraction digits was asked for.
        if (fractionDigits === undefined) {
          // 4.h.ii.3.a. Show up to nine digits.
          nfOptions.maximumFractionDigits = 9;
          // 4.h.ii.3.b. Show no trailing zeros.
          nfOptions.minimumFractionDigits = 0;
        } else {
          // 4.h.ii.4.a. Show no more digits than were asked for.
          nfOptions.maximumFractionDigits = fractionDigits;
          // 4.h.ii.4.b. Pad the fraction to that many digits.
          nfOptions.minimumFractionDigits = fractionDigits;
        }
        // 4.h.ii.5. Cut the fraction off instead of rounding it.
        nfOptions.roundingMode = 'trunc';
        // 4.h.ii.6. No units are left to write after this one.
        numericUnitFound = true;
      }
      // 4.h.iii. The amount is not zero, or zero is shown too.
      if (display === 'always' || value !== 0n) {
        // 4.h.iii.1. Use the duration format's digits.
        nfOptions.numberingSystem = durationFormat.data.numberingSystem;
        // 4.h.iii.2. This is the first number shown, so it carries the sign.
        if (signDisplayed) {
          // 4.h.iii.2.a. No later number shows a sign.
          signDisplayed = false;
          // 4.h.iii.2.b. It is zero in a negative duration: write "-0".
          if (value === 0n && DurationSign(duration) === -1) value = 'negative-zero';
        } else {
          // 4.h.iii.3.a. Hide the sign, which has been shown already.
          nfOptions.signDisplay = 'never';
        }
        // 4.h.iii.4. Have NumberFormat supply the unit's word, in the right plural form.
        nfOptions.style = 'unit';
        // 4.h.iii.5. Name the unit.
        nfOptions.unit = numberFormatUnit;
        // 4.h.iii.6. Give the width of its word.
        nfOptions.unitDisplay = style;
        // 4.h.iii.7. Make the NumberFormat.
        const nf = numberFormatFor(durationFormat, nfOptions);
        // 4.h.iii.8. Write the amount as parts.
        const parts = PartitionNumberPattern(nf, exactValue(value));
        // 4.h.iii.9. Start a new item.
        const list: DurationPart[] = [];
        // 4.h.iii.10. Go through the amount's parts.
        for (const part of parts) {
          // 4.h.iii.10.a. Add the part, marked with the unit.
          list.push({ type: part.type, value: part.value, unit: numberFormatUnit });
        }
        // 4.h.iii.11. Add the item to the list.
        result.push(list);
      }
    }
  }
  // 5. Join the items with commas, spaces or an "and", as the locale has it.
  return ListFormatParts(durationFormat, result);
}
