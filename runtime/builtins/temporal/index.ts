import {
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  toStringTag,
} from '../../../abstract-ops/index.ts';
import { durationIntrinsics } from './duration/index.ts';
import { instantIntrinsics } from './instant/index.ts';
import { nowIntrinsics } from './now/index.ts';
import { plainDateIntrinsics } from './plain-date/index.ts';
import { plainDateTimeIntrinsics } from './plain-date-time/index.ts';
import { plainMonthDayIntrinsics } from './plain-month-day/index.ts';
import { plainTimeIntrinsics } from './plain-time/index.ts';
import { plainYearMonthIntrinsics } from './plain-year-month/index.ts';
import { zonedDateTimeIntrinsics } from './zoned-date-time/index.ts';

const MEMBERS = [
  'Duration',
  'Instant',
  'Now',
  'PlainDate',
  'PlainDateTime',
  'PlainMonthDay',
  'PlainTime',
  'PlainYearMonth',
  'ZonedDateTime',
];

export const temporalIntrinsics: IntrinsicDefinitions = {
  '%Temporal%': builtinObject({
    properties: () => [
      ...MEMBERS.map((name) => intrinsicProperty(name, `%Temporal.${name}%`)),
      toStringTag('Temporal'),
    ],
  }),
  ...nowIntrinsics,
  ...plainDateIntrinsics,
  ...plainTimeIntrinsics,
  ...plainDateTimeIntrinsics,
  ...zonedDateTimeIntrinsics,
  ...durationIntrinsics,
  ...instantIntrinsics,
  ...plainYearMonthIntrinsics,
  ...plainMonthDayIntrinsics,
};
