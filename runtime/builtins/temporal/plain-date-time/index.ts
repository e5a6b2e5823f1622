import {
  accessor,
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  toStringTag,
} from '../../../../abstract-ops/index.ts';
import { withIntl } from '../../../../intl/availability.ts';
import { Intl_PlainDateTime_prototype_toLocaleString } from '../../../../intl/temporal/index.ts';
import {
  PlainDateTime_compare,
  PlainDateTime_from,
  PlainDateTimeConstructor,
} from './5-plain-date-time-constructor.ts';
import * as getters from './5.3-plain-date-time-getters.ts';
import * as methods from './5.3-plain-date-time-methods.ts';

export const plainDateTimeIntrinsics: IntrinsicDefinitions = {
  '%Temporal.PlainDateTime%': builtinConstructor({
    name: 'PlainDateTime',
    length: 3,
    steps: PlainDateTimeConstructor,
    prototype: '%Temporal.PlainDateTime.prototype%',
    properties: () => [
      method('from', 1, PlainDateTime_from),
      method('compare', 2, PlainDateTime_compare),
    ],
  }),
  '%Temporal.PlainDateTime.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Temporal.PlainDateTime%'),
      toStringTag('Temporal.PlainDateTime'),
      accessor('calendarId', getters.get_PlainDateTime_prototype_calendarId),
      accessor('era', getters.get_PlainDateTime_prototype_era),
      accessor('eraYear', getters.get_PlainDateTime_prototype_eraYear),
      accessor('year', getters.get_PlainDateTime_prototype_year),
      accessor('month', getters.get_PlainDateTime_prototype_month),
      accessor('monthCode', getters.get_PlainDateTime_prototype_monthCode),
      accessor('day', getters.get_PlainDateTime_prototype_day),
      accessor('hour', getters.get_PlainDateTime_prototype_hour),
      accessor('minute', getters.get_PlainDateTime_prototype_minute),
      accessor('second', getters.get_PlainDateTime_prototype_second),
      accessor('millisecond', getters.get_PlainDateTime_prototype_millisecond),
      accessor('microsecond', getters.get_PlainDateTime_prototype_microsecond),
      accessor('nanosecond', getters.get_PlainDateTime_prototype_nanosecond),
      accessor('dayOfWeek', getters.get_PlainDateTime_prototype_dayOfWeek),
      accessor('dayOfYear', getters.get_PlainDateTime_prototype_dayOfYear),
      accessor('weekOfYear', getters.get_PlainDateTime_prototype_weekOfYear),
      accessor('yearOfWeek', getters.get_PlainDateTime_prototype_yearOfWeek),
      accessor('daysInWeek', getters.get_PlainDateTime_prototype_daysInWeek),
      accessor('daysInMonth', getters.get_PlainDateTime_prototype_daysInMonth),
      accessor('daysInYear', getters.get_PlainDateTime_prototype_daysInYear),
      accessor('monthsInYear', getters.get_PlainDateTime_prototype_monthsInYear),
      accessor('inLeapYear', getters.get_PlainDateTime_prototype_inLeapYear),
      method('with', 1, methods.PlainDateTime_prototype_with),
      method('withPlainTime', 0, methods.PlainDateTime_prototype_withPlainTime),
      method('withCalendar', 1, methods.PlainDateTime_prototype_withCalendar),
      method('add', 1, methods.PlainDateTime_prototype_add),
      method('subtract', 1, methods.PlainDateTime_prototype_subtract),
      method('until', 1, methods.PlainDateTime_prototype_until),
      method('since', 1, methods.PlainDateTime_prototype_since),
      method('round', 1, methods.PlainDateTime_prototype_round),
      method('equals', 1, methods.PlainDateTime_prototype_equals),
      method('toString', 0, methods.PlainDateTime_prototype_toString),
      method(
        'toLocaleString',
        0,
        withIntl(
          Intl_PlainDateTime_prototype_toLocaleString,
          methods.PlainDateTime_prototype_toLocaleString,
        ),
      ),
      method('toJSON', 0, methods.PlainDateTime_prototype_toJSON),
      method('valueOf', 0, methods.PlainDateTime_prototype_valueOf),
      method('toZonedDateTime', 1, methods.PlainDateTime_prototype_toZonedDateTime),
      method('toPlainDate', 0, methods.PlainDateTime_prototype_toPlainDate),
      method('toPlainTime', 0, methods.PlainDateTime_prototype_toPlainTime),
    ],
  }),
};
