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
import { Intl_Duration_prototype_toLocaleString } from '../../../../intl/temporal/15.11.1-duration.ts';
import { DurationConstructor } from './7.1-duration-constructor.ts';
import { Duration_compare, Duration_from } from './7.2-duration-constructor-properties.ts';
import {
  get_Duration_prototype_blank,
  get_Duration_prototype_days,
  get_Duration_prototype_hours,
  get_Duration_prototype_microseconds,
  get_Duration_prototype_milliseconds,
  get_Duration_prototype_minutes,
  get_Duration_prototype_months,
  get_Duration_prototype_nanoseconds,
  get_Duration_prototype_seconds,
  get_Duration_prototype_sign,
  get_Duration_prototype_weeks,
  get_Duration_prototype_years,
} from './7.3-duration-accessors.ts';
import {
  Duration_prototype_abs,
  Duration_prototype_add,
  Duration_prototype_negated,
  Duration_prototype_subtract,
  Duration_prototype_with,
} from './7.3-duration-arithmetic.ts';
import { Duration_prototype_round, Duration_prototype_total } from './7.3-duration-rounding.ts';
import {
  Duration_prototype_toJSON,
  Duration_prototype_toLocaleString,
  Duration_prototype_toString,
  Duration_prototype_valueOf,
} from './7.3-duration-strings.ts';

export const durationIntrinsics: IntrinsicDefinitions = {
  '%Temporal.Duration%': builtinConstructor({
    name: 'Duration',
    length: 0,
    steps: DurationConstructor,
    prototype: '%Temporal.Duration.prototype%',
    properties: () => [method('from', 1, Duration_from), method('compare', 2, Duration_compare)],
  }),
  '%Temporal.Duration.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Temporal.Duration%'),
      toStringTag('Temporal.Duration'),
      accessor('years', get_Duration_prototype_years),
      accessor('months', get_Duration_prototype_months),
      accessor('weeks', get_Duration_prototype_weeks),
      accessor('days', get_Duration_prototype_days),
      accessor('hours', get_Duration_prototype_hours),
      accessor('minutes', get_Duration_prototype_minutes),
      accessor('seconds', get_Duration_prototype_seconds),
      accessor('milliseconds', get_Duration_prototype_milliseconds),
      accessor('microseconds', get_Duration_prototype_microseconds),
      accessor('nanoseconds', get_Duration_prototype_nanoseconds),
      accessor('sign', get_Duration_prototype_sign),
      accessor('blank', get_Duration_prototype_blank),
      method('with', 1, Duration_prototype_with),
      method('negated', 0, Duration_prototype_negated),
      method('abs', 0, Duration_prototype_abs),
      method('add', 1, Duration_prototype_add),
      method('subtract', 1, Duration_prototype_subtract),
      method('round', 1, Duration_prototype_round),
      method('total', 1, Duration_prototype_total),
      method('toString', 0, Duration_prototype_toString),
      method('toJSON', 0, Duration_prototype_toJSON),
      method(
        'toLocaleString',
        0,
        withIntl(Intl_Duration_prototype_toLocaleString, Duration_prototype_toLocaleString),
      ),
      method('valueOf', 0, Duration_prototype_valueOf),
    ],
  }),
};
