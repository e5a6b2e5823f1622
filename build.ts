// `npm run build`: writes the command, the library and the library's types to dist/.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { bundle, bundleCommand, PROJECT_ROOT } from './runtime/cli/bundle.ts';

const LIBRARY_ENTRY = 'runtime/api/index.ts';
const DIST = join(PROJECT_ROOT, 'dist');

/** Declares the entry and what it imports. Checking types is left to `npm run typecheck`. */
function writeDeclarations(entry: string, folder: string): void {
  const { config } = ts.readConfigFile(join(PROJECT_ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, PROJECT_ROOT);
  const program = ts.createProgram([join(PROJECT_ROOT, entry)], {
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
  if (messages.length > 0) throw new Error(`Cannot declare ${entry}:\n${messages.join('\n')}`);
}

rmSync(DIST, { recursive: true, force: true });
await bundleCommand(DIST);
await bundle({ index: LIBRARY_ENTRY }, DIST);
writeDeclarations(LIBRARY_ENTRY, join(DIST, 'types'));
