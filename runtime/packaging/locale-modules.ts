// The modules of `gloss262/locales/`, by which a bundle takes the locales that it wants. They hold
// no data themselves: they import the same files that Node reads.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultContentLocales, localeIndex } from '../../intl/generate/cldr/locales.ts';
import { FILE_EXTENSION, ROOT_LOCALE, truncateTag } from '../../intl/locale-data/file-format.ts';
import { LOCALE_FOLDER } from '../cli/built-files.ts';
import { ENGINE_FILE, STORE_NAMESPACE } from './bundle.ts';

/** What every locale needs. It stands beside the tables, so that it cannot be imported by name. */
const ROOT_MODULE = `../${LOCALE_FOLDER}/root.js`;

interface LocaleModule {
  /** The tags that it makes available. */
  readonly tags: string[];
  /** The locales whose modules must come first. */
  readonly needs: Set<string>;
  readonly tables: Set<string>;
}

/** Paths such as `locale/numbers/pl`. */
function tablesIn(folder: string, kind: 'shared' | 'locale' | 'named'): string[] {
  return listFiles(folder, kind)
    .filter((path) => path.endsWith(FILE_EXTENSION))
    .map((path) => path.slice(0, -FILE_EXTENSION.length))
    .sort();
}

function listFiles(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? listFiles(root, path) : [path];
  });
}

/** The named tables whose names are among the string values of a table. */
function mentionsIn(text: string, named: string[]): string[] {
  const values = new Set(text.match(/(?<=")[\w-]+(?="[,\]}])/g));
  return named.filter((path) => values.has(path.slice(path.lastIndexOf('/') + 1)));
}

function planModules(folder: string): Map<string, LocaleModule> {
  const { parents, aliases } = localeIndex();
  const defaultContent = new Set(defaultContentLocales());
  const tags = [...Object.keys(parents), ...Object.keys(aliases)];
  const modules = new Map<string, LocaleModule>(
    [ROOT_LOCALE, ...tags].map((tag) => [tag, { tags: [], needs: new Set(), tables: new Set() }]),
  );

  /** Tags that mean the same, such as `zh`, `zh-Hans` and `zh-CN`, all come with one module. */
  function ownerOf(tag: string): string {
    if (tag in aliases) return ownerOf(aliases[tag]);
    return defaultContent.has(tag) ? ownerOf(parents[tag]) : tag;
  }

  for (const tag of tags) {
    const owner = ownerOf(tag);
    if (owner !== tag) modules.get(tag)!.needs.add(owner);
    modules.get(owner)!.tags.push(tag);
    // ECMA-402 wants a tag's prefixes to be available too, even where they are not its parents.
    for (const needed of [parents[tag], truncateTag(tag)]) {
      if (needed === undefined || ownerOf(needed) === owner) continue;
      modules.get(owner)!.needs.add(ownerOf(needed));
    }
  }

  const named = tablesIn(folder, 'named');
  const unclaimed = new Set(named);
  for (const path of [...tablesIn(folder, 'shared'), ...tablesIn(folder, 'locale')]) {
    const owner = ownerOf(path.split('/')[2] ?? ROOT_LOCALE);
    const text = readFileSync(join(folder, path + FILE_EXTENSION), 'utf8');
    const mentioned = mentionsIn(text, named);
    for (const table of [path, ...mentioned]) modules.get(owner)!.tables.add(table);
    for (const table of mentioned) unclaimed.delete(table);
  }
  for (const table of unclaimed) modules.get(ROOT_LOCALE)!.tables.add(table);
  return modules;
}

/** The tags that importing these locales makes available, and the tables that it takes. */
export function contentsOfLocales(
  folder: string,
  wanted: string[],
): { tags: string[]; tables: string[] } {
  const modules = planModules(folder);
  const needed = new Set([ROOT_LOCALE, ...wanted]);
  for (const tag of needed) modules.get(tag)!.needs.forEach((other) => needed.add(other));
  const chosen = [...needed].map((tag) => modules.get(tag)!);
  return {
    tags: chosen.flatMap(({ tags }) => tags),
    tables: chosen.flatMap(({ tables }) => [...tables]),
  };
}

function sourceOf({ tags, needs, tables }: LocaleModule): string {
  const imports = [...needs].map(
    (tag) => `import '${tag === ROOT_LOCALE ? ROOT_MODULE : `./${tag}.js`}';\n`,
  );
  if (tags.length + tables.size === 0) return imports.join('');
  return [
    ...imports,
    `import { ${STORE_NAMESPACE} } from '../${ENGINE_FILE}';\n`,
    ...[...tables].map((path, n) => `import t${n} from '../${LOCALE_FOLDER}/${path}.js';\n`),
    `\n${STORE_NAMESPACE}.provideLocales(${JSON.stringify(tags)}, {\n`,
    ...[...tables].map((path, n) => `  '${path}': t${n},\n`),
    '});\n',
  ].join('');
}

/** @param dist A folder that holds the library and the tables. */
export function writeLocaleModules(dist: string): void {
  const folder = join(dist, 'locales');
  mkdirSync(folder, { recursive: true });
  for (const [tag, module] of planModules(join(dist, LOCALE_FOLDER))) {
    writeFileSync(join(folder, tag === ROOT_LOCALE ? ROOT_MODULE : `${tag}.js`), sourceOf(module));
  }
  writeFileSync(join(dist, 'locales.d.ts'), 'export {};\n');
}
