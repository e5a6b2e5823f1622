import { Get, type JSObject, rangeError, typeError } from '../../abstract-ops/index.ts';
import { ROUNDING_MODES } from '../../abstract-ops/temporal/index.ts';
import { DefaultNumberOption, GetNumberOption, GetOption } from '../9-negotiation/index.ts';
import type { DigitSlots, Notation } from './16.4-instances.ts';

const ROUNDING_INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000];
const ROUNDING_PRIORITIES = ['auto', 'morePrecision', 'lessPrecision'] as const;
const TRAILING_ZERO_DISPLAYS = ['auto', 'stripIfInteger'] as const;

/**
 * Reads the options that decide how many digits show and how the last is rounded.
 * @spec 16.1.2 https://tc39.es/ecma402/#sec-setnumberformatdigitoptions
 */
export function SetNumberFormatDigitOptions(
  intlObj: DigitSlots,
  options: JSObject,
  mnfdDefault: number,
  mxfdDefault: number,
  notation: Notation,
): void {
  // 1. Read the width to which the integer is padded with zeros.
  const mnid = GetNumberOption(options, 'minimumIntegerDigits', 1, 21, 1);
  // 2. Read minimumFractionDigits, to be converted later only if it matters.
  const mnfd = Get(options, 'minimumFractionDigits');
  // 3. Read maximumFractionDigits, without converting it.
  const mxfd = Get(options, 'maximumFractionDigits');
  // 4. Read minimumSignificantDigits, without converting it.
  const mnsd = Get(options, 'minimumSignificantDigits');
  // 5. Read maximumSignificantDigits, without converting it.
  const mxsd = Get(options, 'maximumSignificantDigits');
  // 6. Store the integer's width.
  intlObj.minimumIntegerDigits = mnid;
  // 7. Read the rounding increment, in units of the last fraction digit.
  const roundingIncrement = GetNumberOption(options, 'roundingIncrement', 1, 5000, 1);
  // 8. It is not one of the allowed divisors of a power of ten: throw a RangeError.
  if (!ROUNDING_INCREMENTS.includes(roundingIncrement)) {
    throw rangeError(
      `roundingIncrement must be one of ${ROUNDING_INCREMENTS.join(', ')}, not ${roundingIncrement}`,
    );
  }
  // 9. Read the rounding mode. By default a tie goes away from zero.
  const roundingMode = GetOption(options, 'roundingMode', 'string', ROUNDING_MODES, 'halfExpand');
  // 10. Read which kind of digit limit wins when both are given.
  const roundingPriority = GetOption(
    options,
    'roundingPriority',
    'string',
    ROUNDING_PRIORITIES,
    'auto',
  );
  // 11. Read whether a whole number loses its zero fraction.
  const trailingZeroDisplay = GetOption(
    options,
    'trailingZeroDisplay',
    'string',
    TRAILING_ZERO_DISPLAYS,
    'auto',
  );
  // 13. There is an increment, which needs a fixed last digit: make the two defaults equal.
  if (roundingIncrement !== 1) mxfdDefault = mnfdDefault;
  // 14. Store the increment.
  intlObj.roundingIncrement = roundingIncrement;
  // 15. Store the rounding mode.
  intlObj.roundingMode = roundingMode;
  // 16. Store what becomes of a zero fraction.
  intlObj.trailingZeroDisplay = trailingZeroDisplay;
  let hasSd = true;
  let hasFd = true;
  // 17. Neither bound on significant digits was given.
  if (mnsd === undefined && mxsd === undefined) hasSd = false;
  // 18. Neither bound on fraction digits was given.
  if (mnfd === undefined && mxfd === undefined) hasFd = false;
  // 19. Assume that significant digits are needed.
  let needSd = true;
  // 20. Assume that fraction digits are needed.
  let needFd = true;
  // 21. There is no rounding priority, so a single kind of limit is used.
  if (roundingPriority === 'auto') {
    // 21.a. Significant digits are needed only if they were given.
    needSd = hasSd;
    // 21.b-21.b.i. They were, or compact notation is left to its own default: drop fraction digits.
    if (needSd || (!hasFd && notation === 'compact')) needFd = false;
  }
  // 22. Significant digits are needed.
  if (needSd) {
    // 22.a. At least one bound on them was given.
    if (hasSd) {
      // 22.a.i. Convert and store the minimum, 1 by default.
      intlObj.minimumSignificantDigits = DefaultNumberOption(
        mnsd,
        1,
        21,
        1,
        'minimumSignificantDigits',
      );
      // 22.a.ii. Convert and store the maximum, 21 by default.
      intlObj.maximumSignificantDigits = DefaultNumberOption(
        mxsd,
        intlObj.minimumSignificantDigits,
        21,
        21,
        'maximumSignificantDigits',
      );
    } else {
      // 22.b.i. Show at least one significant digit.
      intlObj.minimumSignificantDigits = 1;
      // 22.b.ii. Show at most 21 significant digits.
      intlObj.maximumSignificantDigits = 21;
    }
  }
  // 23. Fraction digits are needed.
  if (needFd) {
    // 23.a. At least one bound on them was given.
    if (hasFd) {
      // 23.a.i. Convert the minimum.
      let minimum = DefaultNumberOption(mnfd, 0, 100, undefined, 'minimumFractionDigits');
      // 23.a.ii. Convert the maximum.
      let maximum = DefaultNumberOption(mxfd, 0, 100, undefined, 'maximumFractionDigits');
      // 23.a.iii. Only the maximum was given: use the default minimum, unless that is higher.
      if (minimum === undefined) minimum = Math.min(mnfdDefault, maximum!);
      // 23.a.iv. Only the minimum was given: use the default maximum, unless that is lower.
      else if (maximum === undefined) maximum = Math.max(mxfdDefault, minimum);
      // 23.a.v. The minimum is above the maximum: throw a RangeError.
      else if (minimum > maximum) {
        throw rangeError(
          `minimumFractionDigits (${minimum}) is above maximumFractionDigits (${maximum})`,
        );
      }
      // 23.a.vi. Store the minimum.
      intlObj.minimumFractionDigits = minimum;
      // 23.a.vii. Store the maximum.
      intlObj.maximumFractionDigits = maximum!;
    } else {
      // 23.b.i. Use the style's minimum of fraction digits.
      intlObj.minimumFractionDigits = mnfdDefault;
      // 23.b.ii. Use the style's maximum of fraction digits.
      intlObj.maximumFractionDigits = mxfdDefault;
    }
  }
  // 24. Neither kind is needed: this is compact notation, left to write 1.2K, 12K and 123K.
  if (!needSd && !needFd) {
    // 24.a. Show no trailing zeros.
    intlObj.minimumFractionDigits = 0;
    // 24.b. One way of rounding is to a whole number.
    intlObj.maximumFractionDigits = 0;
    // 24.c. Show at least one significant digit.
    intlObj.minimumSignificantDigits = 1;
    // 24.d. The other way of rounding is to two significant digits.
    intlObj.maximumSignificantDigits = 2;
    // 24.e. Use whichever way keeps more.
    intlObj.roundingType = 'more-precision';
    // 24.f. Report the priority as "morePrecision".
    intlObj.computedRoundingPriority = 'morePrecision';
    // 25. The priority is "morePrecision".
  } else if (roundingPriority === 'morePrecision') {
    // 25.a. Round each number both ways, and use the one that keeps more.
    intlObj.roundingType = 'more-precision';
    // 25.b. Report the priority as it was given.
    intlObj.computedRoundingPriority = 'morePrecision';
    // 26. The priority is "lessPrecision".
  } else if (roundingPriority === 'lessPrecision') {
    // 26.a. Round each number both ways, and use the one that keeps less.
    intlObj.roundingType = 'less-precision';
    // 26.b. Report the priority as it was given.
    intlObj.computedRoundingPriority = 'lessPrecision';
    // 27. Significant digits were given.
  } else if (hasSd) {
    // 27.a. Round to significant digits.
    intlObj.roundingType = 'significant-digits';
    // 27.b. Report the priority as "auto".
    intlObj.computedRoundingPriority = 'auto';
  } else {
    // 28.a. Round to fraction digits.
    intlObj.roundingType = 'fraction-digits';
    // 28.b. Report the priority as "auto".
    intlObj.computedRoundingPriority = 'auto';
  }
  // 29. There is an increment, which counts in a digit whose place must not move.
  if (roundingIncrement !== 1) {
    // 29.a. Rounding is not to fraction digits: throw a TypeError.
    if (intlObj.roundingType !== 'fraction-digits') {
      throw typeError('roundingIncrement cannot go with significant digits or a roundingPriority');
    }
    // 29.b. The number of fraction digits can vary: throw a RangeError.
    if (intlObj.maximumFractionDigits !== intlObj.minimumFractionDigits) {
      throw rangeError(
        'roundingIncrement needs equal minimumFractionDigits and maximumFractionDigits',
      );
    }
  }
}
