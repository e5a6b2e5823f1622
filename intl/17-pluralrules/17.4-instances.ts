import { type JSObject, ObjectKind } from '../../abstract-ops/index.ts';
import type { DigitSlots } from '../16-numberformat/index.ts';
import type { PluralType } from '../locale-data/plurals.ts';

export interface PluralRulesSlots extends DigitSlots {
  locale: string;
  dataLocale: string;
  type: PluralType;
  notation: 'standard' | 'scientific' | 'engineering' | 'compact';
  compactDisplay: 'short' | 'long' | undefined;
}

export type PluralRules = JSObject<PluralRulesSlots>;

export const PluralRulesKind = new ObjectKind<PluralRulesSlots>('Intl.PluralRules');
