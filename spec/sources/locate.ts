import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { projectRoot, UserError } from '../project.ts';
import type { Source } from './manifest.ts';

/** The git-ignored folder that `npm run sources` fills. */
export const downloadFolder = join(projectRoot, '.sources');

/** The folders that may hold the sources, in the order in which they are tried. */
export function searchFolders(environment = process.env): string[] {
  const chosen = environment.GLOSS262_SOURCES;
  return chosen ? [resolve(chosen), downloadFolder] : [downloadFolder];
}

/** The first copy of a source, or undefined if there is none. */
export function findSource(source: Source, folders = searchFolders()): string | undefined {
  return folders
    .map((folder) => join(folder, source.name))
    .find((copy) => existsSync(join(copy, source.entry)));
}

/** The first copy of a source. If there is none, the error says how to get one. */
export function requireSource(source: Source, folders = searchFolders()): string {
  const copy = findSource(source, folders);
  if (copy !== undefined) return copy;
  throw new UserError(
    [
      `Cannot find ${source.name}. Looked in:`,
      ...folders.map((folder) => `  ${join(folder, source.name)}`),
      `Run \`npm run sources -- ${source.name}\` to download it, ` +
        'or set GLOSS262_SOURCES to a folder that holds it.',
    ].join('\n'),
  );
}
