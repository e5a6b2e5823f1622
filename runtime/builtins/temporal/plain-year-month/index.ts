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
import { Intl_PlainYearMonth_prototype_toLocaleString } from '../../../../intl/temporal/index.ts';
import { PlainYearMonthConstructor } from './9.1-plain-year-month-constructor.ts';
import { PlainYearMonth_compare, PlainYearMonth_from } from './9.2-plain-year-month-functions.ts';
import * as getters from './9.3-plain-year-month-getters.ts';
import * as methods from './9.3-plain-year-month-methods.ts';

export const plainYearMonthIntrinsics: IntrinsicDefinitions = {
  '%Temporal.PlainYearMonth%': builtinConstructor({
    name: 'PlainYearMonth',
    length: 2,
    steps: PlainYearMonthConstructor,
    prototype: '%Temporal.PlainYearMonth.prototype%',
    properties: () => [
      method('from', 1, PlainYearMonth_from),
      method('compare', 2, PlainYearMonth_compare),
    ],
  }),
  '%Temporal.PlainYearMonth.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Temporal.PlainYearMonth%'),
      toStringTag('Temporal.PlainYearMonth'),
      accessor('calendarId', getters.get_PlainYearMonth_prototype_calendarId),
      accessor('era', getters.get_PlainYearMonth_prototype_era),
      accessor('eraYear', getters.get_PlainYearMonth_prototype_eraYear),
      accessor('year', getters.get_PlainYearMonth_prototype_year),
      accessor('month', getters.get_PlainYearMonth_prototype_month),
      accessor('monthCode', getters.get_PlainYearMonth_prototype_monthCode),
      accessor('daysInYear', getters.get_PlainYearMonth_prototype_daysInYear),
      accessor('daysInMonth', getters.get_PlainYearMonth_prototype_daysInMonth),
      accessor('monthsInYear', getters.get_PlainYearMonth_prototype_monthsInYear),
      accessor('inLeapYear', getters.get_PlainYearMonth_prototype_inLeapYear),
      method('with', 1, methods.PlainYearMonth_prototype_with),
      method('add', 1, methods.PlainYearMonth_prototype_add),
      method('subtract', 1, methods.PlainYearMonth_prototype_subtract),
      method('until', 1, methods.PlainYearMonth_prototype_until),
      method('since', 1, methods.PlainYearMonth_prototype_since),
      method('equals', 1, methods.PlainYearMonth_prototype_equals),
      method('toString', 0, methods.PlainYearMonth_prototype_toString),
      method(
        'toLocaleString',
        0,
        withIntl(
          Intl_PlainYearMonth_prototype_toLocaleString,
          methods.PlainYearMonth_prototype_toLocaleString,
        ),
      ),
      method('toJSON', 0, methods.PlainYearMonth_prototype_toJSON),
      method('valueOf', 0, methods.PlainYearMonth_prototype_valueOf),
      method('toPlainDate', 1, methods.PlainYearMonth_prototype_toPlainDate),
    ],
  }),
};
