// The library's entry points. The `exports` of package.json are their one table: the build and the
// API reference both follow it.
import manifest from '../../package.json' with { type: 'json' };

export interface EntryPoint {
  /** What a program imports, such as `gloss262/compiler`. */
  readonly specifier: string;
  /** From the project's root, such as `compiler/index.ts`. */
  readonly source: string;
  /** The name of its bundle in `dist/`, without `.js`. */
  readonly output: string;
}

interface Manifest {
  readonly name: string;
  readonly exports: Record<string, string | { types?: string; default?: string }>;
}

/** `dist/types/` mirrors the project, so the path of an export's types tells where its source is. */
export function entryPoints({ name, exports }: Manifest = manifest): EntryPoint[] {
  return Object.entries(exports).flatMap(([subpath, target]) => {
    // The locales are data, and have no exports.
    if (subpath === './package.json' || subpath === './locales/*') return [];
    const conditions = typeof target === 'string' ? {} : target;
    const source = /^\.\/dist\/types\/(.+)\.d\.ts$/.exec(conditions.types ?? '')?.[1];
    const output = /^\.\/dist\/(.+)\.js$/.exec(conditions.default ?? '')?.[1];
    if (source === undefined || output === undefined) {
      throw new Error(
        `The export "${subpath}" in package.json must have the form ` +
          '{ "types": "./dist/types/SOURCE.d.ts", "default": "./dist/NAME.js" }.',
      );
    }
    return [{ specifier: name + subpath.slice(1), source: `${source}.ts`, output }];
  });
}
