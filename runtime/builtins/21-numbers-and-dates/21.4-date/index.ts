import {
  Attribute,
  builtinFunction,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  Symbols,
  variadic,
} from '../../../../abstract-ops/index.ts';
import * as localeDates from '../../../../intl/20-locale-sensitive-functions/20.4-date.ts';
import { withIntl } from '../../../../intl/availability.ts';
import { legacyDateProperties } from '../../annex-b/B.2.3-date.ts';
import { Date_prototype_toTemporalInstant } from './14.9-to-temporal-instant.ts';
import { dateConstructorDefinition } from './21.4-date-constructor.ts';
import * as conversions from './21.4.4-conversions.ts';
import * as getters from './21.4.4-getters.ts';
import * as setters from './21.4.4-setters.ts';
import * as utcSetters from './21.4.4-utc-setters.ts';

export const dateIntrinsics: IntrinsicDefinitions = {
  '%Date%': dateConstructorDefinition,
  '%Date.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Date%'),
      method('getDate', 0, getters.Date_prototype_getDate),
      method('getDay', 0, getters.Date_prototype_getDay),
      method('getFullYear', 0, getters.Date_prototype_getFullYear),
      method('getHours', 0, getters.Date_prototype_getHours),
      method('getMilliseconds', 0, getters.Date_prototype_getMilliseconds),
      method('getMinutes', 0, getters.Date_prototype_getMinutes),
      method('getMonth', 0, getters.Date_prototype_getMonth),
      method('getSeconds', 0, getters.Date_prototype_getSeconds),
      method('getTime', 0, getters.Date_prototype_getTime),
      method('getTimezoneOffset', 0, getters.Date_prototype_getTimezoneOffset),
      method('getUTCDate', 0, getters.Date_prototype_getUTCDate),
      method('getUTCDay', 0, getters.Date_prototype_getUTCDay),
      method('getUTCFullYear', 0, getters.Date_prototype_getUTCFullYear),
      method('getUTCHours', 0, getters.Date_prototype_getUTCHours),
      method('getUTCMilliseconds', 0, getters.Date_prototype_getUTCMilliseconds),
      method('getUTCMinutes', 0, getters.Date_prototype_getUTCMinutes),
      method('getUTCMonth', 0, getters.Date_prototype_getUTCMonth),
      method('getUTCSeconds', 0, getters.Date_prototype_getUTCSeconds),
      method('setDate', 1, setters.Date_prototype_setDate),
      method('setFullYear', 3, variadic(setters.Date_prototype_setFullYear)),
      method('setHours', 4, variadic(setters.Date_prototype_setHours)),
      method('setMilliseconds', 1, setters.Date_prototype_setMilliseconds),
      method('setMinutes', 3, variadic(setters.Date_prototype_setMinutes)),
      method('setMonth', 2, variadic(setters.Date_prototype_setMonth)),
      method('setSeconds', 2, variadic(setters.Date_prototype_setSeconds)),
      method('setTime', 1, setters.Date_prototype_setTime),
      method('setUTCDate', 1, utcSetters.Date_prototype_setUTCDate),
      method('setUTCFullYear', 3, variadic(utcSetters.Date_prototype_setUTCFullYear)),
      method('setUTCHours', 4, variadic(utcSetters.Date_prototype_setUTCHours)),
      method('setUTCMilliseconds', 1, utcSetters.Date_prototype_setUTCMilliseconds),
      method('setUTCMinutes', 3, variadic(utcSetters.Date_prototype_setUTCMinutes)),
      method('setUTCMonth', 2, variadic(utcSetters.Date_prototype_setUTCMonth)),
      method('setUTCSeconds', 2, variadic(utcSetters.Date_prototype_setUTCSeconds)),
      method('toDateString', 0, conversions.Date_prototype_toDateString),
      method('toISOString', 0, conversions.Date_prototype_toISOString),
      method('toJSON', 1, conversions.Date_prototype_toJSON),
      method(
        'toLocaleDateString',
        0,
        withIntl(
          localeDates.Intl_Date_prototype_toLocaleDateString,
          conversions.Date_prototype_toLocaleDateString,
        ),
      ),
      method(
        'toLocaleString',
        0,
        withIntl(
          localeDates.Intl_Date_prototype_toLocaleString,
          conversions.Date_prototype_toLocaleString,
        ),
      ),
      method(
        'toLocaleTimeString',
        0,
        withIntl(
          localeDates.Intl_Date_prototype_toLocaleTimeString,
          conversions.Date_prototype_toLocaleTimeString,
        ),
      ),
      method('toString', 0, conversions.Date_prototype_toString),
      method('toTemporalInstant', 0, Date_prototype_toTemporalInstant),
      method('toTimeString', 0, conversions.Date_prototype_toTimeString),
      intrinsicProperty('toUTCString', '%Date.prototype.toUTCString%'),
      method('valueOf', 0, conversions.Date_prototype_valueOf),
      method(
        Symbols.toPrimitive,
        1,
        conversions.Date_prototype_toPrimitive,
        Attribute.Configurable,
      ),
      ...legacyDateProperties(),
    ],
  }),
  '%Date.prototype.toUTCString%': builtinFunction(
    'toUTCString',
    0,
    conversions.Date_prototype_toUTCString,
  ),
};
