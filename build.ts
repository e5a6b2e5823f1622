// `npm run build`: writes the command, the library and the library's types to dist/.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { bundle, bundleCommand, PROJECT_ROOT } from './runtime/cli/bundle.ts';
import { entryPoints } from './runtime/cli/entry-points.ts';

const DIST = join(PROJECT_ROOT, 'dist');

/** Declares the entries and what they import. Checking types is left to `npm run typecheck`. */
function writeDeclarations(entries: string[], folder: string): void {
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
    rootDir: PROJECT_ROOT,
    outDir: folder,
  });
  const messages = program
    .emit()
    .diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  if (messages.length > 0) throw new Error(`Cannot declare the library:\n${messages.join('\n')}`);
}

const library = Object.fromEntries(entryPoints().map(({ output, source }) => [output, source]));

rmSync(DIST, { recursive: true, force: true });
await bundleCommand(DIST);
await bundle(library, DIST);
writeDeclarations(Object.values(library), join(DIST, 'types'));
