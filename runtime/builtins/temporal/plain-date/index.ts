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
import { Intl_PlainDate_prototype_toLocaleString } from '../../../../intl/temporal/index.ts';
import { PlainDateConstructor } from './3.1-plain-date-constructor.ts';
import { PlainDate_compare, PlainDate_from } from './3.2-plain-date-functions.ts';
import * as getters from './3.3-plain-date-getters.ts';
import * as methods from './3.3-plain-date-methods.ts';

export const plainDateIntrinsics: IntrinsicDefinitions = {
  '%Temporal.PlainDate%': builtinConstructor({
    name: 'PlainDate',
    length: 3,
    steps: PlainDateConstructor,
    prototype: '%Temporal.PlainDate.prototype%',
    properties: () => [method('from', 1, PlainDate_from), method('compare', 2, PlainDate_compare)],
  }),
  '%Temporal.PlainDate.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Temporal.PlainDate%'),
      toStringTag('Temporal.PlainDate'),
      accessor('calendarId', getters.get_PlainDate_prototype_calendarId),
      accessor('era', getters.get_PlainDate_prototype_era),
      accessor('eraYear', getters.get_PlainDate_prototype_eraYear),
      accessor('year', getters.get_PlainDate_prototype_year),
      accessor('month', getters.get_PlainDate_prototype_month),
      accessor('monthCode', getters.get_PlainDate_prototype_monthCode),
      accessor('day', getters.get_PlainDate_prototype_day),
      accessor('dayOfWeek', getters.get_PlainDate_prototype_dayOfWeek),
      accessor('dayOfYear', getters.get_PlainDate_prototype_dayOfYear),
      accessor('weekOfYear', getters.get_PlainDate_prototype_weekOfYear),
      accessor('yearOfWeek', getters.get_PlainDate_prototype_yearOfWeek),
      accessor('daysInWeek', getters.get_PlainDate_prototype_daysInWeek),
      accessor('daysInMonth', getters.get_PlainDate_prototype_daysInMonth),
      accessor('daysInYear', getters.get_PlainDate_prototype_daysInYear),
      accessor('monthsInYear', getters.get_PlainDate_prototype_monthsInYear),
      accessor('inLeapYear', getters.get_PlainDate_prototype_inLeapYear),
      method('toPlainYearMonth', 0, methods.PlainDate_prototype_toPlainYearMonth),
      method('toPlainMonthDay', 0, methods.PlainDate_prototype_toPlainMonthDay),
      method('add', 1, methods.PlainDate_prototype_add),
      method('subtract', 1, methods.PlainDate_prototype_subtract),
      method('with', 1, methods.PlainDate_prototype_with),
      method('withCalendar', 1, methods.PlainDate_prototype_withCalendar),
      method('until', 1, methods.PlainDate_prototype_until),
      method('since', 1, methods.PlainDate_prototype_since),
      method('equals', 1, methods.PlainDate_prototype_equals),
      method('toPlainDateTime', 0, methods.PlainDate_prototype_toPlainDateTime),
      method('toZonedDateTime', 1, methods.PlainDate_prototype_toZonedDateTime),
      method('toString', 0, methods.PlainDate_prototype_toString),
      method(
        'toLocaleString',
        0,
        withIntl(
          Intl_PlainDate_prototype_toLocaleString,
          methods.PlainDate_prototype_toLocaleString,
        ),
      ),
      method('toJSON', 0, methods.PlainDate_prototype_toJSON),
      method('valueOf', 0, methods.PlainDate_prototype_valueOf),
    ],
  }),
};
