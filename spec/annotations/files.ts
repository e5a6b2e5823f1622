import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { UserError } from '../project.ts';
import type { Clauses } from './claims.ts';
import type { AnnotatedFile } from './model.ts';
import { readAnnotations } from './read.ts';

const ENGINE_FOLDERS = ['abstract-ops', 'intl', 'compiler', 'runtime'];
const SKIPPED_FOLDERS = ['node_modules', 'generated'];
const BY_NUMBER = new Intl.Collator('en', { numeric: true });

/** The text of source files, by their paths from the project's root. */
export type Sources = Map<string, string>;

/** Reads the annotations of the engine's source files, or only of those under `paths`. */
export function readProjectAnnotations(root: string, paths: string[] = []): AnnotatedFile[] {
  return [...readSources(root, paths)].map(([path, text]) => readAnnotations(path, text));
}

export function readSources(root: string, paths: string[] = []): Sources {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8');
  return new Map(sourcePaths(root, paths).map((path) => [path, read(path)]));
}

/** The engine's source files, or only those under `paths`. Tests carry no annotations. */
function sourcePaths(root: string, paths: string[]): string[] {
  const starts =
    paths.length > 0 ? paths : readdirSync(root).filter((name) => ENGINE_FOLDERS.includes(name));
  const files = new Set(starts.flatMap((path) => sourceFilesUnder(resolve(root, path))));
  return [...files]
    .map((file) => relative(root, file).replaceAll(sep, '/'))
    .filter((path) => ENGINE_FOLDERS.includes(path.split('/')[0]))
    .sort(BY_NUMBER.compare);
}

/**
 * Reads the files, other than `files`, in which a function that is not compiled names one of their
 * clauses. A search of the text picks them, as parsing the whole engine would take seconds.
 */
export function readRelatedAnnotations(
  sources: Sources,
  files: AnnotatedFile[],
  clauses: Clauses,
): AnnotatedFile[] {
  const references = files.flatMap(({ functions }) => functions.flatMap((each) => each.references));
  const named = new Set(references.flatMap(({ address }) => clauses.get(address) ?? []));
  const namesOne = (comment: string): boolean =>
    !/^[\s*]*@compiled\s*$/m.test(comment) &&
    [...comment.matchAll(/@spec \S+ (\S+)/g)].some(([, address]) =>
      named.has(clauses.get(address)!),
    );

  const known = new Set(files.map(({ path }) => path));
  return [...sources]
    .filter(([path, text]) => !known.has(path) && text.match(/\/\*\*[\s\S]*?\*\//g)?.some(namesOne))
    .map(([path, text]) => readAnnotations(path, text));
}

function sourceFilesUnder(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats === undefined) throw new UserError(`There is no file or folder ${path}.`);
  if (!stats.isDirectory()) return /(?<!\.test|\.d)\.ts$/.test(path) ? [path] : [];
  return readdirSync(path)
    .filter((name) => !name.startsWith('.') && !SKIPPED_FOLDERS.includes(name))
    .flatMap((name) => sourceFilesUnder(join(path, name)));
}
