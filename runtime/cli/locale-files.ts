// On Node every locale is available, and its tables are read from files when first used.
import { closeSync, openSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FILE_EXTENSION, LOCALE_INDEX, unwrapModule } from '../../intl/locale-data/file-format.ts';
import type { TableReader } from '../../intl/locale-data/store.ts';
import { LOCALE_FOLDER } from './built-files.ts';

export function localeFileReader(folder: string): TableReader {
  return (path) => {
    const file = join(folder, path + FILE_EXTENSION);
    let contents: string;
    try {
      contents = readFileSync(file, 'utf8');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
    const text = unwrapModule(contents);
    if (text === undefined) throw new Error(`${file} is damaged. Install gloss262 again.`);
    return text;
  };
}

/**
 * The reader for the library's Node entry. There is none if a bundler has moved that entry away
 * from the tables, or if the process may not read them. Then only imported locales are available,
 * as in a browser.
 */
export function localeFilesBeside(moduleUrl: string | undefined): TableReader | undefined {
  if (!moduleUrl?.startsWith('file:')) return undefined;
  const folder = join(dirname(fileURLToPath(moduleUrl)), LOCALE_FOLDER);
  const index = join(folder, 'shared', LOCALE_INDEX + FILE_EXTENSION);
  return isReadable(index) ? localeFileReader(folder) : undefined;
}

/** Only trying tells: `existsSync` throws without the permission to read, and Deno's `accessSync` needs another. */
function isReadable(file: string): boolean {
  try {
    closeSync(openSync(file, 'r'));
    return true;
  } catch {
    return false;
  }
}
