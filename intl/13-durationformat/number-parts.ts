import {
  Construct,
  CreateDataPropertyOrThrow,
  intrinsic,
  type JSObject,
  OrdinaryObjectCreate,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  type NumberFormatSlots,
  type IntlMathematicalValue,
  ToIntlMathematicalValue,
} from '../16-numberformat/index.ts';
import type { DurationFormat } from './13.4-instances.ts';

export interface DurationPart {
  type: string;
  value: string;
  /** In the singular. What stands between units has none. */
  unit?: string;
}

/** An amount of some unit, counted exactly in billionths of it. */
export type Amount = bigint | 'negative-zero';

/** The options for another service. One that is undefined is as good as left out. */
export type Options = Record<string, Value>;

export function billionths(integer: number): bigint {
  return BigInt(integer) * 10n ** 9n;
}

/** The options as a guest object that inherits no others. */
export function optionsObject(options: Options): JSObject {
  const obj = OrdinaryObjectCreate(null);
  for (const [key, value] of Object.entries(options)) CreateDataPropertyOrThrow(obj, key, value);
  return obj;
}

/** A new NumberFormat for the same locale as the duration format. */
export function numberFormatFor(
  durationFormat: DurationFormat,
  nfOptions: Options,
): JSObject<NumberFormatSlots> {
  const args = [durationFormat.data.locale, optionsObject(nfOptions)];
  return Construct(intrinsic('%Intl.NumberFormat%'), args) as JSObject<NumberFormatSlots>;
}

/** An amount in whole units, as NumberFormat takes it. */
export function exactValue(amount: Amount): IntlMathematicalValue {
  return ToIntlMathematicalValue(amount === 'negative-zero' ? -0 : `${amount}e-9`);
}
