// The locale of the computer that the command runs on.
import { IsWellFormedLanguageTag } from '../../intl/6-identifiers/index.ts';

export const FALLBACK_LOCALE = 'en-US';

/** The host gives only the name, and the data is ours. */
export function hostLocale(): string {
  // The variables are tried first, as the host's Intl is slow to start.
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const name = LC_ALL || LC_MESSAGES || LANG || new Intl.NumberFormat().resolvedOptions().locale;
  const tag = name.replace(/[.@].*/, '').replaceAll('_', '-');
  return tag !== 'POSIX' && IsWellFormedLanguageTag(tag) ? tag : FALLBACK_LOCALE;
}
