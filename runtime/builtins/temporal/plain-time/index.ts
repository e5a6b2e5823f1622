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
import { Intl_PlainTime_prototype_toLocaleString } from '../../../../intl/temporal/index.ts';
import { PlainTimeConstructor } from './4.1-plain-time-constructor.ts';
import { PlainTime_compare, PlainTime_from } from './4.2-plain-time-functions.ts';
import * as getters from './4.3-plain-time-getters.ts';
import * as methods from './4.3-plain-time-methods.ts';

export const plainTimeIntrinsics: IntrinsicDefinitions = {
  '%Temporal.PlainTime%': builtinConstructor({
    name: 'PlainTime',
    length: 0,
    steps: PlainTimeConstructor,
    prototype: '%Temporal.PlainTime.prototype%',
    properties: () => [method('from', 1, PlainTime_from), method('compare', 2, PlainTime_compare)],
  }),
  '%Temporal.PlainTime.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Temporal.PlainTime%'),
      toStringTag('Temporal.PlainTime'),
      accessor('hour', getters.get_PlainTime_prototype_hour),
      accessor('minute', getters.get_PlainTime_prototype_minute),
      accessor('second', getters.get_PlainTime_prototype_second),
      accessor('millisecond', getters.get_PlainTime_prototype_millisecond),
      accessor('microsecond', getters.get_PlainTime_prototype_microsecond),
      accessor('nanosecond', getters.get_PlainTime_prototype_nanosecond),
      method('add', 1, methods.PlainTime_prototype_add),
      method('subtract', 1, methods.PlainTime_prototype_subtract),
      method('with', 1, methods.PlainTime_prototype_with),
      method('until', 1, methods.PlainTime_prototype_until),
      method('since', 1, methods.PlainTime_prototype_since),
      method('round', 1, methods.PlainTime_prototype_round),
      method('equals', 1, methods.PlainTime_prototype_equals),
      method('toString', 0, methods.PlainTime_prototype_toString),
      method(
        'toLocaleString',
        0,
        withIntl(
          Intl_PlainTime_prototype_toLocaleString,
          methods.PlainTime_prototype_toLocaleString,
        ),
      ),
      method('toJSON', 0, methods.PlainTime_prototype_toJSON),
      method('valueOf', 0, methods.PlainTime_prototype_valueOf),
    ],
  }),
};
