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
import { Intl_PlainMonthDay_prototype_toLocaleString } from '../../../../intl/temporal/index.ts';
import { PlainMonthDayConstructor } from './10.1-plain-month-day-constructor.ts';
import { PlainMonthDay_from } from './10.2-plain-month-day-functions.ts';
import * as getters from './10.3-plain-month-day-getters.ts';
import * as methods from './10.3-plain-month-day-methods.ts';

export const plainMonthDayIntrinsics: IntrinsicDefinitions = {
  '%Temporal.PlainMonthDay%': builtinConstructor({
    name: 'PlainMonthDay',
    length: 2,
    steps: PlainMonthDayConstructor,
    prototype: '%Temporal.PlainMonthDay.prototype%',
    properties: () => [method('from', 1, PlainMonthDay_from)],
  }),
  '%Temporal.PlainMonthDay.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Temporal.PlainMonthDay%'),
      toStringTag('Temporal.PlainMonthDay'),
      accessor('calendarId', getters.get_PlainMonthDay_prototype_calendarId),
      accessor('monthCode', getters.get_PlainMonthDay_prototype_monthCode),
      accessor('day', getters.get_PlainMonthDay_prototype_day),
      method('with', 1, methods.PlainMonthDay_prototype_with),
      method('equals', 1, methods.PlainMonthDay_prototype_equals),
      method('toString', 0, methods.PlainMonthDay_prototype_toString),
      method(
        'toLocaleString',
        0,
        withIntl(
          Intl_PlainMonthDay_prototype_toLocaleString,
          methods.PlainMonthDay_prototype_toLocaleString,
        ),
      ),
      method('toJSON', 0, methods.PlainMonthDay_prototype_toJSON),
      method('valueOf', 0, methods.PlainMonthDay_prototype_valueOf),
      method('toPlainDate', 1, methods.PlainMonthDay_prototype_toPlainDate),
    ],
  }),
};
