import type { IntrinsicDefinitions } from '../abstract-ops/index.ts';
import { collatorIntrinsics } from './10-collator/index.ts';
import { intlObjectIntrinsics } from './8-intl-object.ts';
import { dateTimeFormatIntrinsics } from './11-datetimeformat/index.ts';
import { displayNamesIntrinsics } from './12-displaynames/index.ts';
import { localeIntrinsics } from './15-locale/index.ts';
import { numberFormatIntrinsics } from './16-numberformat/index.ts';
import { segmenterIntrinsics } from './19-segmenter/index.ts';
import { durationFormatIntrinsics } from './13-durationformat/index.ts';
import { listFormatIntrinsics } from './14-listformat/index.ts';
import { pluralRulesIntrinsics } from './17-pluralrules/index.ts';
import { relativeTimeFormatIntrinsics } from './18-relativetimeformat/index.ts';

/** The intrinsics of ECMA-402. */
export const intlIntrinsics: IntrinsicDefinitions = {
  ...collatorIntrinsics,
  ...dateTimeFormatIntrinsics,
  ...intlObjectIntrinsics,
  ...localeIntrinsics,
  ...numberFormatIntrinsics,
  ...displayNamesIntrinsics,
  ...segmenterIntrinsics,
  ...durationFormatIntrinsics,
  ...listFormatIntrinsics,
  ...pluralRulesIntrinsics,
  ...relativeTimeFormatIntrinsics,
};
