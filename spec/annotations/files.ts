import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { UserError } from '../project.ts';
import type { AnnotatedFile } from './model.ts';
import { readAnnotations } from './read.ts';

const ENGINE_FOLDERS = ['abstract-ops', 'intl', 'compiler', 'runtime'];
const SKIPPED_FOLDERS = ['node_modules', 'generated'];

/** Reads the engine's source files, or only those under `paths`. Tests carry no annotations. */
export function readProjectAnnotations(root: string, paths: string[] = []): AnnotatedFile[] {
  const starts =
    paths.length > 0 ? paths : readdirSync(root).filter((name) => ENGINE_FOLDERS.includes(name));
  const files = new Set(starts.flatMap((path) => sourceFilesUnder(resolve(root, path))));
  return [...files]
    .map((file) => relative(root, file).replaceAll(sep, '/'))
    .filter((path) => ENGINE_FOLDERS.includes(path.split('/')[0]))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((path) => readAnnotations(path, readFileSync(join(root, path), 'utf8')));
}

function sourceFilesUnder(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats === undefined) throw new UserError(`There is no file or folder ${path}.`);
  if (!stats.isDirectory()) return /(?<!\.test|\.d)\.ts$/.test(path) ? [path] : [];
  return readdirSync(path)
    .filter((name) => !name.startsWith('.') && !SKIPPED_FOLDERS.includes(name))
    .flatMap((name) => sourceFilesUnder(join(path, name)));
}
