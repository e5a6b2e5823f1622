import { type JSObject, ObjectKind } from '../../abstract-ops/index.ts';
import type { DurationFields } from '../../abstract-ops/temporal/index.ts';

export type DurationUnit = keyof DurationFields;
export type DurationStyle = 'long' | 'short' | 'narrow' | 'digital';
export type UnitStyle = 'long' | 'short' | 'narrow' | 'numeric' | '2-digit' | 'fractional';

export interface DurationUnitOptions {
  style: UnitStyle;
  display: 'auto' | 'always';
}

export interface DurationFormatSlots {
  locale: string;
  numberingSystem: string;
  style: DurationStyle;
  /** [[YearsOptions]] to [[NanosecondsOptions]]. */
  units: Record<DurationUnit, DurationUnitOptions>;
  hourMinuteSeparator: string;
  minuteSecondSeparator: string;
  fractionalDigits: number | undefined;
}

export type DurationFormat = JSObject<DurationFormatSlots>;

export const DurationFormatKind = new ObjectKind<DurationFormatSlots>('Intl.DurationFormat');
