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
import { Intl_ZonedDateTime_prototype_toLocaleString } from '../../../../intl/temporal/index.ts';
import {
  ZonedDateTime_compare,
  ZonedDateTime_from,
  ZonedDateTimeConstructor,
} from './6-zoned-date-time-constructor.ts';
import * as conversions from './6.3-zoned-date-time-conversions.ts';
import * as getters from './6.3-zoned-date-time-getters.ts';
import * as methods from './6.3-zoned-date-time-methods.ts';

export const zonedDateTimeIntrinsics: IntrinsicDefinitions = {
  '%Temporal.ZonedDateTime%': builtinConstructor({
    name: 'ZonedDateTime',
    length: 2,
    steps: ZonedDateTimeConstructor,
    prototype: '%Temporal.ZonedDateTime.prototype%',
    properties: () => [
      method('from', 1, ZonedDateTime_from),
      method('compare', 2, ZonedDateTime_compare),
    ],
  }),
  '%Temporal.ZonedDateTime.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Temporal.ZonedDateTime%'),
      toStringTag('Temporal.ZonedDateTime'),
      accessor('calendarId', getters.get_ZonedDateTime_prototype_calendarId),
      accessor('timeZoneId', getters.get_ZonedDateTime_prototype_timeZoneId),
      accessor('era', getters.get_ZonedDateTime_prototype_era),
      accessor('eraYear', getters.get_ZonedDateTime_prototype_eraYear),
      accessor('year', getters.get_ZonedDateTime_prototype_year),
      accessor('month', getters.get_ZonedDateTime_prototype_month),
      accessor('monthCode', getters.get_ZonedDateTime_prototype_monthCode),
      accessor('day', getters.get_ZonedDateTime_prototype_day),
      accessor('hour', getters.get_ZonedDateTime_prototype_hour),
      accessor('minute', getters.get_ZonedDateTime_prototype_minute),
      accessor('second', getters.get_ZonedDateTime_prototype_second),
      accessor('millisecond', getters.get_ZonedDateTime_prototype_millisecond),
      accessor('microsecond', getters.get_ZonedDateTime_prototype_microsecond),
      accessor('nanosecond', getters.get_ZonedDateTime_prototype_nanosecond),
      accessor('epochMilliseconds', getters.get_ZonedDateTime_prototype_epochMilliseconds),
      accessor('epochNanoseconds', getters.get_ZonedDateTime_prototype_epochNanoseconds),
      accessor('dayOfWeek', getters.get_ZonedDateTime_prototype_dayOfWeek),
      accessor('dayOfYear', getters.get_ZonedDateTime_prototype_dayOfYear),
      accessor('weekOfYear', getters.get_ZonedDateTime_prototype_weekOfYear),
      accessor('yearOfWeek', getters.get_ZonedDateTime_prototype_yearOfWeek),
      accessor('hoursInDay', getters.get_ZonedDateTime_prototype_hoursInDay),
      accessor('daysInWeek', getters.get_ZonedDateTime_prototype_daysInWeek),
      accessor('daysInMonth', getters.get_ZonedDateTime_prototype_daysInMonth),
      accessor('daysInYear', getters.get_ZonedDateTime_prototype_daysInYear),
      accessor('monthsInYear', getters.get_ZonedDateTime_prototype_monthsInYear),
      accessor('inLeapYear', getters.get_ZonedDateTime_prototype_inLeapYear),
      accessor('offsetNanoseconds', getters.get_ZonedDateTime_prototype_offsetNanoseconds),
      accessor('offset', getters.get_ZonedDateTime_prototype_offset),
      method('with', 1, methods.ZonedDateTime_prototype_with),
      method('withPlainTime', 0, methods.ZonedDateTime_prototype_withPlainTime),
      method('withTimeZone', 1, methods.ZonedDateTime_prototype_withTimeZone),
      method('withCalendar', 1, methods.ZonedDateTime_prototype_withCalendar),
      method('add', 1, methods.ZonedDateTime_prototype_add),
      method('subtract', 1, methods.ZonedDateTime_prototype_subtract),
      method('until', 1, methods.ZonedDateTime_prototype_until),
      method('since', 1, methods.ZonedDateTime_prototype_since),
      method('round', 1, methods.ZonedDateTime_prototype_round),
      method('equals', 1, methods.ZonedDateTime_prototype_equals),
      method('toString', 0, conversions.ZonedDateTime_prototype_toString),
      method(
        'toLocaleString',
        0,
        withIntl(
          Intl_ZonedDateTime_prototype_toLocaleString,
          conversions.ZonedDateTime_prototype_toLocaleString,
        ),
      ),
      method('toJSON', 0, conversions.ZonedDateTime_prototype_toJSON),
      method('valueOf', 0, conversions.ZonedDateTime_prototype_valueOf),
      method('startOfDay', 0, conversions.ZonedDateTime_prototype_startOfDay),
      method('getTimeZoneTransition', 1, conversions.ZonedDateTime_prototype_getTimeZoneTransition),
      method('toInstant', 0, conversions.ZonedDateTime_prototype_toInstant),
      method('toPlainDate', 0, conversions.ZonedDateTime_prototype_toPlainDate),
      method('toPlainTime', 0, conversions.ZonedDateTime_prototype_toPlainTime),
      method('toPlainDateTime', 0, conversions.ZonedDateTime_prototype_toPlainDateTime),
    ],
  }),
};
