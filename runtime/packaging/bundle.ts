// How the engine is bundled, for the package, the benchmark and the tests alike.
import { chmodSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { build, type InputOption, type OutputOptions, type Plugin } from 'rolldown';
import {
  CODE_CACHE_FILE,
  COMMAND_FILE,
  EXPLAIN_COMMAND_FILE,
  LAUNCHER_FILE,
  LOCALE_FOLDER,
} from '../cli/built-files.ts';
import { assertionRemoval } from './assertions.ts';
import { entryPoints } from './entry-points.ts';

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const GENERATED_LOCALES = join(PROJECT_ROOT, 'intl/generated', LOCALE_FOLDER);

/** Gives Intl to a bundle that is not published: it reads the tables where they were generated. */
export const projectLocales: Plugin = {
  name: 'project-locales',
  transform: {
    filter: { id: /(standard-library|project-locales)\.ts$/ },
    handler: (code, id) =>
      id.endsWith('project-locales.ts')
        ? code.replace('import.meta.url', JSON.stringify(pathToFileURL(id).href))
        : `import '../packaging/project-locales.ts';${code}`,
  },
};

/**
 * Writes ES modules into a folder.
 * @param entries Paths from the project's root, by the name of their output.
 */
export async function bundle(entries: Record<string, string>, folder: string): Promise<void> {
  await runRolldown(entries, { dir: folder, format: 'esm', chunkFileNames: '[name].js' }, [
    projectLocales,
  ]);
}

export const ENGINE_FILE = 'engine.js';

/** The entry point that has an engine of its own. */
const EXPLAIN_ENTRY = 'explain';

/** The engine's export through which the package's own modules hand it locale data. */
export const STORE_NAMESPACE = 'locale_store_entry';
const STORE_SOURCE = 'intl/locale-data/store.ts';

/** The same for the gauge of Node's heap. */
const HEAP_ENTRY = { namespace: 'host_heap_entry', source: 'runtime/api/memory/host-heap.ts' };

/** What the `node` condition in package.json leads to: the main entry, with every locale and a gauge of the heap. */
const NODE_ENTRY_FILE = 'node.js';
const NODE_ENTRY = `
import { ${HEAP_ENTRY.namespace}, ${STORE_NAMESPACE} } from './${ENGINE_FILE}';
import { nodeHeapGauge } from './runtime/cli/heap-gauge.ts';
import { localeFilesBeside } from './runtime/cli/locale-files.ts';
export * from './index.js';

const reader = localeFilesBeside(import.meta.url);
if (reader !== undefined) ${STORE_NAMESPACE}.provideEveryLocale(reader);
${HEAP_ENTRY.namespace}.provideHeapGauge(nodeHeapGauge());
`;

/** Bundles a module as if it stood in the project's root. Its imports of `.js` files stay. */
async function bundleText(text: string, file: string): Promise<void> {
  const root = join(PROJECT_ROOT, basename(file));
  const rootModule: Plugin = {
    name: 'root-module',
    resolveId: {
      filter: { id: /\.js$/ },
      handler: (id) => (id === root ? id : { id, external: true }),
    },
    load: { filter: { id: /\.js$/ }, handler: () => text },
  };
  await runRolldown(root, { file, format: 'esm' }, [rootModule]);
}

/**
 * Writes the library: one module with the whole engine, and a small one for each entry point.
 *
 * V8 reads a module's exported bindings through cells, and does not fold them. So the engine's
 * module exports none of its own functions, only a namespace object for each entry point.
 */
export async function bundleLibrary(folder: string): Promise<void> {
  const untraced = entryPoints().filter(({ output }) => output !== EXPLAIN_ENTRY);
  const entries = untraced.map((entry) => ({
    ...entry,
    namespace: `${entry.output.replaceAll('-', '_')}_entry`,
  }));
  const lines = [...entries, { namespace: STORE_NAMESPACE, source: STORE_SOURCE }, HEAP_ENTRY].map(
    ({ namespace, source }) => `export * as ${namespace} from './${source}';`,
  );
  const file = join(folder, ENGINE_FILE);
  await bundleText(lines.join('\n'), file);
  await bundleText(NODE_ENTRY, join(folder, NODE_ENTRY_FILE));

  const engine: Record<string, object> = await import(pathToFileURL(file).href);
  for (const { namespace, output } of entries) {
    const names = Object.keys(engine[namespace]).map((name) => `  ${name},\n`);
    writeFileSync(
      join(folder, `${output}.js`),
      `import { ${namespace} } from './${ENGINE_FILE}';\n\n` +
        `export const {\n${names.join('')}} = ${namespace};\n`,
    );
  }
}

/**
 * Writes `gloss262/explain` and `gloss262 explain`, which share a second copy of the engine.
 * @param probes The plugin that makes that the traced one.
 */
export async function bundleExplainer(folder: string, probes: Plugin): Promise<void> {
  const entries = {
    [EXPLAIN_ENTRY]: entryPoints().find(({ output }) => output === EXPLAIN_ENTRY)!.source,
    'explain-node': 'runtime/packaging/explain-node.ts',
    [basename(EXPLAIN_COMMAND_FILE, '.js')]: 'runtime/cli/explain-command.ts',
  };
  const output = { dir: folder, chunkFileNames: 'traced-[name].js', comments: false };
  await runRolldown(entries, { ...output, format: 'esm' }, [probes]);
}

/** Writes the command, which needs nothing but Node, and gives the path of the file to run. */
export async function bundleCommand(folder: string): Promise<string> {
  const command = join(folder, COMMAND_FILE);
  await runRolldown('runtime/cli/main.ts', {
    file: command,
    format: 'cjs',
    comments: false,
    postBanner: "(function (require, __filename) {\n'use strict';",
    postFooter: '})',
  });
  const script = new Script(readFileSync(command, 'utf8'), { filename: COMMAND_FILE });
  writeFileSync(join(folder, CODE_CACHE_FILE), script.createCachedData());

  const locales = join(folder, LOCALE_FOLDER);
  if (!existsSync(locales)) symlinkSync(GENERATED_LOCALES, locales, 'junction');

  const launcher = join(folder, LAUNCHER_FILE);
  await runRolldown('runtime/cli/launcher.ts', { file: launcher, format: 'cjs', strict: true });
  chmodSync(launcher, 0o755);
  return launcher;
}

/** Rolldown declares top-level classes with `var`, and V8 would load and check one at every use. */
const constantClasses: Plugin = {
  name: 'constant-classes',
  renderChunk: (code) => code.replace(/^var (?=[\w$]+ = class\b)/gm, 'const '),
};

/**
 * The interpreter's speed depends on what rolldown does here: it inlines the members of a
 * `const enum`, and it can leave top-level `const` declarations as they are. The source's
 * cyclic modules must load in the order written, so `sideEffects` in package.json lists `*.ts`.
 */
async function runRolldown(
  input: InputOption,
  output: OutputOptions,
  plugins: Plugin[] = [],
): Promise<void> {
  await build({
    cwd: PROJECT_ROOT,
    input,
    plugins: [...plugins, ...assertionRemoval(plugins), constantClasses],
    platform: 'node',
    external: (id, importer, isResolved) =>
      importer !== undefined && !isResolved && !id.startsWith('.'),
    output: { ...output, topLevelVar: false },
  });
}
