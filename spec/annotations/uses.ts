// Finds the annotated functions that nothing in the engine calls or refers to.
import { posix } from 'node:path';
import type { Sources } from './files.ts';
import type { AnnotatedFile, AnnotatedFunction, Problem } from './model.ts';
import { EVERY_NAME, readModuleNames, type ModuleNames, type Origin } from './module-names.ts';

/** Source files that serve the tests and the benchmark. A call from one of them is no use. */
const NOT_THE_ENGINE = /(^|\/)testing\.ts$|^runtime\/bench\//;

export function checkUses({ path, functions }: AnnotatedFile, uses: Uses): Problem[] {
  return functions
    .filter((annotated) => !uses.isUsed(path, annotated))
    .map(({ name, firstLine }) => ({
      line: firstLine,
      message:
        `Nothing in the engine calls ${name}; re-exports, tests and its own calls do not count. ` +
        'Call it where the text does, or move @spec to the code that does its work and delete it.',
    }));
}

/** A source file, which is parsed only once a search of its text says that it may matter. */
class Module {
  readonly path: string;
  readonly passesNamesOn: boolean;
  readonly importsNamespace: boolean;
  private readonly text: string;
  private words: Set<string> | undefined;
  private parsed: ModuleNames | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
    this.passesNamesOn = /\bexport [*{]/.test(text);
    this.importsNamespace = text.includes('import * as');
  }

  mentions(name: string): boolean {
    return (this.words ??= new Set(this.text.match(/[\w$#]+/g))).has(name);
  }

  get names(): ModuleNames {
    return (this.parsed ??= readModuleNames(this.path, this.text));
  }
}

export class Uses {
  private readonly modules: Map<string, Module>;
  private readonly searchOrders = new Map<string, Module[]>();

  constructor(sources: Sources) {
    this.modules = new Map([...sources].map(([path, text]) => [path, new Module(path, text)]));
  }

  isUsed(path: string, { handle, firstLine, lastLine, nested }: AnnotatedFunction): boolean {
    const { kind, name } = handle;
    // A computed key, such as `[Symbol.iterator]`, is used without being named.
    if (name.startsWith('[')) return true;
    const home = this.modules.get(path);
    if (home === undefined) return false;
    const lines = home.names[kind === 'property' ? 'properties' : 'variables'].get(name) ?? [];
    if (lines.some((line) => line < firstLine || line > lastLine)) return true;

    if (kind === 'variable') return !nested && this.isImportedAndUsed({ path, name });
    return this.nearestFirst(path).some(
      (module) => module !== home && module.mentions(name) && module.names.properties.has(name),
    );
  }

  private isImportedAndUsed(target: Origin): boolean {
    const modules = this.nearestFirst(target.path);
    // The set grows as the search meets exports that rename the function.
    const aliases = new Set([target.name]);
    for (const alias of aliases) {
      for (const module of modules) {
        if (!module.mentions(alias)) continue;
        const { used, exports } = module.names;
        if (used.some((origin) => origin.name === alias && this.leadsTo(origin, target)))
          return true;
        for (const { as, origin } of exports) {
          if (origin.name === alias && this.leadsTo(origin, target)) aliases.add(as);
        }
      }
    }
    const holdsTarget = ({ path, name }: Origin): boolean =>
      name === EVERY_NAME &&
      [...aliases].some((alias) => this.leadsTo({ path, name: alias }, target));
    return modules.some((module) => module.importsNamespace && module.names.used.some(holdsTarget));
  }

  /** Whether an export is the target, however many modules pass it on. */
  private leadsTo({ path, name }: Origin, target: Origin, seen = new Set<string>()): boolean {
    if (path === target.path && name === target.name) return true;
    const module = this.modules.get(path);
    if (!module?.passesNamesOn || seen.has(`${path} ${name}`)) return false;
    seen.add(`${path} ${name}`);
    const { exports } = module.names;
    const named = exports.find(({ as }) => as === name);
    if (named !== undefined) return this.leadsTo(named.origin, target, seen);
    return exports.some(
      ({ as, origin }) => as === EVERY_NAME && this.leadsTo({ ...origin, name }, target, seen),
    );
  }

  /** The engine's modules, with those of a file's own folder ahead, as most callers are there. */
  private nearestFirst(path: string): Module[] {
    const folder = `${posix.dirname(path)}/`;
    if (!this.searchOrders.has(folder)) {
      const distance = (module: Module): number => (module.path.startsWith(folder) ? 0 : 1);
      const engine = [...this.modules.values()].filter((each) => !NOT_THE_ENGINE.test(each.path));
      this.searchOrders.set(
        folder,
        engine.sort((a, b) => distance(a) - distance(b)),
      );
    }
    return this.searchOrders.get(folder)!;
  }
}
