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
  // 1. The width to pad to with zeros.
  const mnid = GetNumberOption(options, 'minimumIntegerDigits', 1, 21, 1);
  // 2-5. Read now, and converted later only if they matter.
  const mnfd = Get(options, 'minimumFractionDigits');
  const mxfd = Get(options, 'maximumFractionDigits');
  const mnsd = Get(options, 'minimumSignificantDigits');
  const mxsd = Get(options, 'maximumSignificantDigits');
  // 6. Independent of the other options.
  intlObj.minimumIntegerDigits = mnid;
  // 7. In units of the last fraction digit.
  const roundingIncrement = GetNumberOption(options, 'roundingIncrement', 1, 5000, 1);
  // 8. Each divides a power of ten.
  if (!ROUNDING_INCREMENTS.includes(roundingIncrement)) {
    throw rangeError(
      `roundingIncrement must be one of ${ROUNDING_INCREMENTS.join(', ')}, not ${roundingIncrement}`,
    );
  }
  // 9. By default a tie goes away from zero.
  const roundingMode = GetOption(options, 'roundingMode', 'string', ROUNDING_MODES, 'halfExpand');
  // 10. Who wins when both kinds of digit limit are given.
  const roundingPriority = GetOption(
    options,
    'roundingPriority',
    'string',
    ROUNDING_PRIORITIES,
    'auto',
  );
  // 11. The last option to be read.
  const trailingZeroDisplay = GetOption(
    options,
    'trailingZeroDisplay',
    'string',
    TRAILING_ZERO_DISPLAYS,
    'auto',
  );
  // 13. An increment needs a fixed last digit.
  if (roundingIncrement !== 1) mxfdDefault = mnfdDefault;
  // 14-16. Kept as given.
  intlObj.roundingIncrement = roundingIncrement;
  intlObj.roundingMode = roundingMode;
  intlObj.trailingZeroDisplay = trailingZeroDisplay;
  // 17-18. One of a pair is enough.
  const hasSd = mnsd !== undefined || mxsd !== undefined;
  const hasFd = mnfd !== undefined || mxfd !== undefined;
  // 19-20. A priority compares both kinds.
  let needSd = true;
  let needFd = true;
  // 21. Without one, a single kind is used.
  if (roundingPriority === 'auto') {
    // 21.a. Significant digits come first.
    needSd = hasSd;
    // 21.b-21.b.i. Compact notation has a default of its own.
    if (needSd || (!hasFd && notation === 'compact')) needFd = false;
  }
  // 22. Settle the significant digits.
  if (needSd) {
    // 22.a-22.b. An absent bound is the widest.
    const minimum = DefaultNumberOption(mnsd, 1, 21, 1, 'minimumSignificantDigits');
    intlObj.minimumSignificantDigits = minimum;
    intlObj.maximumSignificantDigits = DefaultNumberOption(
      mxsd,
      minimum,
      21,
      21,
      'maximumSignificantDigits',
    );
  }
  // 23. Settle the fraction digits.
  if (needFd) {
    // 23.a. At least one bound is given.
    if (hasFd) {
      // 23.a.i-23.a.ii. Converted only now.
      let minimum = DefaultNumberOption(mnfd, 0, 100, undefined, 'minimumFractionDigits');
      let maximum = DefaultNumberOption(mxfd, 0, 100, undefined, 'maximumFractionDigits');
      // 23.a.iii-23.a.iv. A default gives way to the bound that was given.
      minimum ??= Math.min(mnfdDefault, maximum!);
      maximum ??= Math.max(mxfdDefault, minimum);
      // 23.a.v. Two given bounds can cross.
      if (minimum > maximum) {
        throw rangeError(
          `minimumFractionDigits (${minimum}) is above maximumFractionDigits (${maximum})`,
        );
      }
      // 23.a.vi-23.a.vii. Both are known.
      intlObj.minimumFractionDigits = minimum;
      intlObj.maximumFractionDigits = maximum;
    } else {
      // 23.b.i-23.b.ii. The style's defaults.
      intlObj.minimumFractionDigits = mnfdDefault;
      intlObj.maximumFractionDigits = mxfdDefault;
    }
  }
  // 24. Compact notation, left to itself.
  if (!needSd && !needFd) {
    // 24.a-24.f. Whole numbers, but two digits if there is room: 1.2K, 12K, 123K.
    intlObj.minimumFractionDigits = 0;
    intlObj.maximumFractionDigits = 0;
    intlObj.minimumSignificantDigits = 1;
    intlObj.maximumSignificantDigits = 2;
    intlObj.roundingType = 'more-precision';
    intlObj.computedRoundingPriority = 'morePrecision';
  } else if (roundingPriority !== 'auto') {
    // 25-26. Each number will be rounded both ways.
    intlObj.roundingType =
      roundingPriority === 'morePrecision' ? 'more-precision' : 'less-precision';
    intlObj.computedRoundingPriority = roundingPriority;
  } else {
    // 27-28. The kind that was settled above.
    intlObj.roundingType = hasSd ? 'significant-digits' : 'fraction-digits';
    intlObj.computedRoundingPriority = 'auto';
  }
  // 29. An increment counts in a digit whose place must not move.
  if (roundingIncrement !== 1) {
    // 29.a. It would move with the size of the number.
    if (intlObj.roundingType !== 'fraction-digits') {
      throw typeError('roundingIncrement cannot go with significant digits or a roundingPriority');
    }
    // 29.b. Or be dropped when zero.
    if (intlObj.maximumFractionDigits !== intlObj.minimumFractionDigits) {
      throw rangeError(
        'roundingIncrement needs equal minimumFractionDigits and maximumFractionDigits',
      );
    }
  }
  // 30. The slots are filled.
}
