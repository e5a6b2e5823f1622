// On Node every locale is available, and its tables are read from files when first used.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FILE_EXTENSION, unwrapModule } from '../../intl/locale-data/file-format.ts';
import type { TableReader } from '../../intl/locale-data/store.ts';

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
