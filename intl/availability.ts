import { hasLocaleData } from './locale-data/store.ts';

/**
 * Chooses between ECMA-402's form of something and ECMA-262's. An engine has Intl if it has the
 * data of any locale, so call this while a realm's built-ins are made, not while a module loads.
 */
export function withIntl<T>(intlForm: T, plainForm: T): T {
  return hasLocaleData() ? intlForm : plainForm;
}
