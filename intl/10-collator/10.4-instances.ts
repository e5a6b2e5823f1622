import { type JSObject, ObjectKind } from '../../abstract-ops/index.ts';
import type { CaseFirst } from '../unicode/collation/stored-format.ts';
import type { Collation } from '../unicode/collation/compare.ts';

export type Usage = 'sort' | 'search';
export type Sensitivity = 'base' | 'accent' | 'case' | 'variant';

export interface CollatorSlots {
  locale: string;
  usage: Usage;
  sensitivity: Sensitivity;
  ignorePunctuation: boolean;
  collation: string;
  numeric: boolean;
  caseFirst: CaseFirst;
  boundCompare: JSObject | undefined;
  /** The slots above, in the terms of the Unicode Collation Algorithm. */
  order: Collation;
}

export const CollatorKind = new ObjectKind<CollatorSlots>('Intl.Collator');
