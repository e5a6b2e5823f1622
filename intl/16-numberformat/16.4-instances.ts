import { type JSObject, ObjectKind } from '../../abstract-ops/index.ts';
import type { RoundingMode } from '../../abstract-ops/temporal/index.ts';
import type { UnitWidth } from '../locale-data/units.ts';
import type { NumberPatterns } from './number-patterns.ts';

export const NOTATIONS = ['standard', 'scientific', 'engineering', 'compact'] as const;
export type Notation = (typeof NOTATIONS)[number];

/** The slots that decide a number's digits, which Intl.PluralRules has too. */
export interface DigitSlots {
  minimumIntegerDigits: number;
  /** Each pair is there only if the rounding type uses it. */
  minimumFractionDigits: number | undefined;
  maximumFractionDigits: number | undefined;
  minimumSignificantDigits: number | undefined;
  maximumSignificantDigits: number | undefined;
  roundingType: 'fraction-digits' | 'significant-digits' | 'more-precision' | 'less-precision';
  computedRoundingPriority: 'auto' | 'morePrecision' | 'lessPrecision';
  roundingIncrement: number;
  roundingMode: RoundingMode;
  trailingZeroDisplay: 'auto' | 'stripIfInteger';
}

/** The slots that decide the power of ten by which a number is scaled. */
export interface NotationSlots extends DigitSlots {
  /** The locale whose data is used: the spec's [[LocaleData]]. */
  dataLocale: string;
  notation: Notation;
  compactDisplay: 'short' | 'long' | undefined;
  /** Only a NumberFormat has these. */
  patterns?: NumberPatterns | undefined;
}

export interface NumberFormatSlots extends NotationSlots {
  locale: string;
  numberingSystem: string;
  style: 'decimal' | 'percent' | 'currency' | 'unit';
  currency: string | undefined;
  currencyDisplay: 'code' | 'symbol' | 'narrowSymbol' | 'name' | undefined;
  currencySign: 'standard' | 'accounting' | undefined;
  unit: string | undefined;
  unitDisplay: UnitWidth | undefined;
  useGrouping: 'always' | 'auto' | 'min2' | false;
  signDisplay: 'auto' | 'never' | 'always' | 'exceptZero' | 'negative';
  patterns: NumberPatterns;
  boundFormat: JSObject | undefined;
}

export type NumberFormat = JSObject<NumberFormatSlots>;

export const NumberFormatKind = new ObjectKind<NumberFormatSlots>('Intl.NumberFormat');
