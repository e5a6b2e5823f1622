// Finds imported modules in the file system.
import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ModuleLoader } from '../host/engine.ts';
import { readSourceFile } from './source-file.ts';

export const fileLoader: ModuleLoader = {
  resolve(specifier, referrerFilename) {
    if (specifier.startsWith('file:')) return canonicalPath(fileURLToPath(specifier));
    if (!/^\.\.?(\/|$)/.test(specifier) && !isAbsolute(specifier)) {
      throw new Error("only files can be imported. Start the path with './', '../' or '/'.");
    }
    // Code that is not from a file has a name with no folder, and so starts from the current one.
    return canonicalPath(resolve(dirname(referrerFilename), specifier));
  },
  read: readSourceFile,
  importMeta(name) {
    const filename = resolve(name);
    return { dirname: dirname(filename), filename, url: pathToFileURL(filename).href };
  },
};

/** One name for a file however it is reached, so that its module runs only once. */
export function canonicalPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    // Reading the file will say what is wrong.
    return resolve(path);
  }
}
