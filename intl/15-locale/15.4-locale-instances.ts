import { ObjectKind } from '../../abstract-ops/index.ts';

/** Apart from the tag itself, each slot is `undefined` if the tag lacks its keyword. */
export interface LocaleSlots {
  locale: string;
  calendar?: string | undefined;
  collation?: string | undefined;
  firstDayOfWeek?: string | undefined;
  hourCycle?: string | undefined;
  caseFirst?: string | undefined;
  numeric: boolean;
  numberingSystem?: string | undefined;
}

export const LocaleKind = new ObjectKind<LocaleSlots>('Intl.Locale');
