// How the generators write files, and how they tell that a file is out of date.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Neither an interrupted run nor a second one beside it can leave half a file. */
export function writeWhole(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${process.pid}.tmp`;
  writeFileSync(temporary, text);
  renameSync(temporary, path);
}

export function digestOf(paths: string[]): string {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(readFileSync(path));
  return hash.digest('hex');
}

/** Some modules of the project, and all those whose code they lead to. */
export function importedFiles(modules: string[]): string[] {
  const found = new Set(modules);
  for (const path of found) {
    const imports = readFileSync(path, 'utf8').matchAll(
      /^(?:import|export) (?!type )[^;(]*? from '(\.[^']*)'/gm,
    );
    for (const [, specifier] of imports) found.add(join(dirname(path), specifier));
  }
  return [...found];
}
