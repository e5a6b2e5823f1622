import { LOCALE_INDEX } from '../../locale-data/file-format.ts';
import { localeIndex } from './locales.ts';
import type { CldrTables } from './model.ts';

export const localeIndexTables: CldrTables = { shared: { [LOCALE_INDEX]: localeIndex } };
