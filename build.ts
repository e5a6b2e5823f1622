// `npm run build`: writes the command, the library, its types and the locale data to dist/.
import { cpSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { LOCALE_FOLDER } from './runtime/cli/built-files.ts';
import {
  bundleCommand,
  bundleExplainer,
  bundleLibrary,
  GENERATED_LOCALES,
  PROJECT_ROOT,
} from './runtime/packaging/bundle.ts';
import { entryPoints } from './runtime/packaging/entry-points.ts';
import { writeLocaleModules } from './runtime/packaging/locale-modules.ts';
import { withProbes } from './spec/probes/plan.ts';

const DIST = join(PROJECT_ROOT, 'dist');
const TYPES = join(DIST, 'types');

/**
 * Declares the entries and what they import, by the path that each file would have. Members marked
 * as internal are left out. Checking types is left to `npm run typecheck`.
 */
function declare(entries: string[]): Map<string, string> {
  const { config } = ts.readConfigFile(join(PROJECT_ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, PROJECT_ROOT);
  const roots = entries.map((entry) => join(PROJECT_ROOT, entry));
  const program = ts.createProgram(roots, {
    ...options,
    types: [],
    noCheck: true,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: PROJECT_ROOT,
    outDir: TYPES,
  });
  const files = new Map<string, string>();
  const messages = program
    .emit(undefined, (path, text) => files.set(resolve(path), text))
    .diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  if (messages.length > 0) throw new Error(`Cannot declare the library:\n${messages.join('\n')}`);
  return files;
}

/** Writes the declarations that the entries lead to, and no others. */
function writeDeclarations(entries: string[]): void {
  const files = declare(entries);
  const declarationOf = (path: string): string => path.replace(/\.ts$/, '.d.ts');
  const needed = new Set(entries.map((entry) => declarationOf(join(TYPES, entry))));
  for (const path of needed) {
    const text = files.get(path);
    if (text === undefined)
      throw new Error(`The library's types need ${path}, which has no source.`);
    // None is public, but some share a file with what is, and not every tool accepts them.
    ts.sys.writeFile(path, text.replaceAll('declare const enum ', 'declare enum '));
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      needed.add(declarationOf(join(path, '..', fileName)));
    }
  }
}

rmSync(DIST, { recursive: true, force: true });
cpSync(GENERATED_LOCALES, join(DIST, LOCALE_FOLDER), { recursive: true });
writeLocaleModules(DIST);
await bundleCommand(DIST);
await bundleLibrary(DIST);
await bundleExplainer(DIST, withProbes());
writeDeclarations(entryPoints().map(({ source }) => source));
