// Which page and anchor each export gets.
import { posix } from 'node:path';
import {
  type DeclarationReflection,
  ReferenceReflection,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import type { Api } from './read.ts';

/** An entry point with more exports than this gets a page for each of its source files. */
const MOST_ON_ONE_PAGE = 60;

export interface Listing {
  readonly path: string;
  readonly title: string;
  readonly exports: readonly DeclarationReflection[];
}

export interface ModuleOutline {
  readonly specifier: string;
  readonly reflection: DeclarationReflection;
  readonly path: string;
  /** A small entry point has one, at its own path. */
  readonly listings: readonly Listing[];
}

export interface Place {
  readonly path: string;
  readonly id: string;
}

export interface Outline {
  readonly modules: readonly ModuleOutline[];
  readonly places: ReadonlyMap<Reflection, Place>;
}

export function outlineApi(api: Api): Outline {
  const modules = api.modules.map(({ specifier, reflection }) => {
    const path = `api/${specifier}/index.html`;
    const exports = reflection.children ?? [];
    const listings =
      exports.length <= MOST_ON_ONE_PAGE
        ? [{ path, title: specifier, exports }]
        : listingsByFile(api, specifier, exports);
    return { specifier, reflection, path, listings };
  });

  const places = new Map<Reflection, Place>();
  for (const { path, exports } of modules.flatMap(({ listings }) => listings)) {
    const ids = new Set<string>();
    const place = (reflection: DeclarationReflection, prefix: string): void => {
      const base = prefix + reflection.name.replace(/[^\w$]+/g, '-');
      let id = base;
      for (let count = 2; ids.has(id); count++) id = `${base}-${count}`;
      ids.add(id);
      places.set(reflection, { path, id });
      for (const member of membersOf(reflection)) place(member, `${id}.`);
    };
    for (const reflection of exports) place(reflection, '');
  }
  return { modules, places };
}

function listingsByFile(
  api: Api,
  specifier: string,
  exports: readonly DeclarationReflection[],
): Listing[] {
  const byFile = new Map<string, DeclarationReflection[]>();
  for (const reflection of exports) {
    const file = api.sourceOf(reflection)?.file ?? 'other.ts';
    byFile.set(file, [...(byFile.get(file) ?? []), reflection]);
  }
  return [...byFile]
    .map(([file, declared]) => ({
      path: `api/${specifier}/${file.replace(/\.ts$/, '').replaceAll('/', '.')}.html`,
      title: titleOf(file),
      exports: declared,
    }))
    .sort((a, b) => a.title.localeCompare(b.title, 'en', { numeric: true }));
}

/** `7.1-type-conversion.ts` is "7.1 Type conversion". */
function titleOf(file: string): string {
  const [, number, words] = /^((?:\d+|[A-Z])(?:\.\d+)*-)?(.*)$/.exec(posix.basename(file, '.ts'))!;
  return `${number ?? ''}${words[0].toUpperCase()}${words.slice(1)}`.replaceAll('-', ' ');
}

/** Leaves out what is inherited from something that the reference also shows. */
export function membersOf(reflection: DeclarationReflection): DeclarationReflection[] {
  // An alias is shown whole, and a second export of something only points to the first.
  if (reflection.kindOf(ReflectionKind.TypeAlias) || reflection instanceof ReferenceReflection) {
    return [];
  }
  return (reflection.children ?? []).filter(
    (member) => member.inheritedFrom?.reflection === undefined && member.sources !== undefined,
  );
}
