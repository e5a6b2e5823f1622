// The formatters behind the toLocaleString methods of Date and Temporal.
import { agent, currentRealm, type Value } from '../../abstract-ops/index.ts';
import {
  CreateDateTimeFormat,
  type DefaultComponents,
  type RequiredComponents,
} from './11.1-constructor.ts';
import type { DateTimeFormat } from './11.4-instances.ts';

const CACHED_FORMATTERS = 32;

function createFormatterCache(): Map<string, DateTimeFormat> {
  return new Map();
}

/** With no options and at most a tag, making a formatter runs no guest code, so one can be reused. */
export function formatterFor(
  locales: Value,
  options: Value,
  required: RequiredComponents,
  defaults: DefaultComponents,
  timeZone?: string,
): DateTimeFormat {
  const realm = currentRealm();
  const create = (): DateTimeFormat =>
    CreateDateTimeFormat(
      realm.intrinsic('%Intl.DateTimeFormat%'),
      locales,
      options,
      required,
      defaults,
      timeZone,
    );
  const isPlain = options === undefined && (locales === undefined || typeof locales === 'string');
  if (!isPlain || !agent.fastPaths) return create();
  const cache = realm.local(createFormatterCache);
  const purpose = timeZone === undefined ? defaults : `${defaults}@${timeZone}`;
  const key = locales === undefined ? purpose : `${purpose} ${locales}`;
  let formatter = cache.get(key);
  if (formatter === undefined) {
    formatter = create();
    if (cache.size === CACHED_FORMATTERS) cache.clear();
    cache.set(key, formatter);
  }
  return formatter;
}
