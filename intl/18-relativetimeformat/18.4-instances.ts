import { type JSObject, ObjectKind } from '../../abstract-ops/index.ts';
import type { NumberFormatSlots } from '../16-numberformat/index.ts';
import type { PluralRules } from '../17-pluralrules/index.ts';
import type { RelativeTimesTable } from '../locale-data/relative-times.ts';

export interface RelativeTimeFormatSlots {
  locale: string;
  localeData: RelativeTimesTable;
  style: 'long' | 'short' | 'narrow';
  numeric: 'always' | 'auto';
  numberFormat: JSObject<NumberFormatSlots>;
  numberingSystem: string;
  pluralRules: PluralRules;
}

export type RelativeTimeFormat = JSObject<RelativeTimeFormatSlots>;

export const RelativeTimeFormatKind = new ObjectKind<RelativeTimeFormatSlots>(
  'Intl.RelativeTimeFormat',
);
