// Importing this gives Intl to an engine that runs from the project's source, as in the tests.
import { fileURLToPath } from 'node:url';
import { provideEveryLocale } from '../../intl/locale-data/store.ts';
import { localeFileReader } from '../cli/locale-files.ts';

provideEveryLocale(
  localeFileReader(fileURLToPath(new URL('../../intl/generated/locale-data', import.meta.url))),
);
