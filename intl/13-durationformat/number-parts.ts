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
  PartitionNumberPattern,
  ToIntlMathematicalValue,
} from '../16-numberformat/index.ts';
import type { DurationFormat, DurationUnit } from './13.4-instances.ts';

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

/** Formats an amount with a new NumberFormat, and marks every part with the unit. */
export function numberParts(
  durationFormat: DurationFormat,
  nfOptions: Options,
  amount: Amount,
  unit: string,
): DurationPart[] {
  const args = [durationFormat.data.locale, optionsObject(nfOptions)];
  const nf = Construct(intrinsic('%Intl.NumberFormat%'), args) as JSObject<NumberFormatSlots>;
  const x = ToIntlMathematicalValue(amount === 'negative-zero' ? -0 : `${amount}e-9`);
  return PartitionNumberPattern(nf, x).map(({ type, value }) => ({ type, value, unit }));
}

/** The options that the hours, minutes and seconds of a clock have in common. */
export function clockOptions(
  durationFormat: DurationFormat,
  unit: DurationUnit,
  signDisplayed: boolean,
): Options {
  const { numberingSystem, units } = durationFormat.data;
  return {
    numberingSystem,
    minimumIntegerDigits: units[unit].style === '2-digit' ? 2 : undefined,
    signDisplay: signDisplayed ? undefined : 'never',
    useGrouping: false,
  };
}

/** The options for the unit that takes the smaller ones as its fraction. */
export function fractionOptions(durationFormat: DurationFormat): Options {
  const { fractionalDigits } = durationFormat.data;
  return {
    maximumFractionDigits: fractionalDigits ?? 9,
    minimumFractionDigits: fractionalDigits ?? 0,
    roundingMode: 'trunc',
  };
}
