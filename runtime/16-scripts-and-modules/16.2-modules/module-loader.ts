// The host's side of modules: the embedder finds and reads files, and each realm keeps one module
// for each file and type.
import {
  createError,
  describe,
  peekString,
  ErrorKind,
  hasKind,
  type RealmRecord,
  runInRealm,
  syntaxError,
  ThrowCompletion,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { ParseError } from '../../../compiler/parser/index.ts';
import type { ModuleRequest } from '../../../compiler/scope/16.2-module-entries.ts';
import { SourceText } from '../../../compiler/source-text.ts';
import { parseErrorToThrow } from '../parse-errors.ts';
import type { ModuleRecord, Referrer } from './16.2.1.5-abstract-module-records.ts';
import { ParseModule, type SourceTextModuleRecord } from './16.2.1.7-source-text-module-records.ts';
import { ParseJSONModule } from './16.2.1.8-synthetic-module-records.ts';

/** If `resolve` or `read` throws an Error, the import fails with a guest error that quotes it. */
export interface ModuleLoader {
  /** The one name of the file that a specifier means. The referrer is '' if no file is asking. */
  resolve(specifier: string, referrerFilename: string): string;
  read(filename: string): string;
  /** The properties of a module's `import.meta`. */
  importMeta?(filename: string): Readonly<Record<string, Value>>;
}

interface ModuleRegistry {
  loader: ModuleLoader | undefined;
  readonly sourceTextModules: Map<string, SourceTextModuleRecord>;
  readonly jsonModules: Map<string, ModuleRecord>;
  readonly realmReferrer: Referrer;
}

function createRegistry(realm: RealmRecord): ModuleRegistry {
  return {
    loader: undefined,
    sourceTextModules: new Map(),
    jsonModules: new Map(),
    realmReferrer: { realm, filename: '', loadedModules: [] },
  };
}

/** Lets a realm's code import. Until this is called, every import fails. */
export function setModuleLoader(realm: RealmRecord, loader: ModuleLoader): void {
  realm.local(createRegistry).loader = loader;
}

export function moduleLoaderOf(realm: RealmRecord): ModuleLoader | undefined {
  return realm.local(createRegistry).loader;
}

/** Stands for the realm itself, in an `import()` that no script or module is behind. */
export function realmAsReferrer(realm: RealmRecord): Referrer {
  return realm.local(createRegistry).realmReferrer;
}

/**
 * Parses an entry module, and makes it what later imports of its filename get. If the realm has
 * this very file already, that module is returned, so that it does not run twice.
 * @throws ParseError
 */
export function loadModule(realm: RealmRecord, source: SourceText): SourceTextModuleRecord {
  const { sourceTextModules } = realm.local(createRegistry);
  let module = sourceTextModules.get(source.filename);
  if (module === undefined || module.source.text !== source.text) {
    module = ParseModule(source, realm);
    sourceTextModules.set(source.filename, module);
  }
  return module;
}

/** Finds, reads and parses the module that a request names, unless the realm has it already. */
export function fetchModule(referrer: Referrer, request: ModuleRequest): ModuleRecord {
  const { realm } = referrer;
  const { loader, sourceTextModules, jsonModules } = realm.local(createRegistry);
  const explain = (reason: string): string => importFailureMessage(referrer, request, reason);
  if (loader === undefined) throw typeError(explain('this realm has no module loader'));
  const type = request.attributes.find(({ key }) => key === 'type')?.value;
  if (type !== undefined && type !== 'json') {
    throw typeError(explain(`${describe(type)} is not a supported module type`));
  }

  const filename = askLoader(() => loader.resolve(request.specifier, referrer.filename), explain);
  const known = (type === 'json' ? jsonModules : sourceTextModules).get(filename);
  if (known !== undefined) return known;
  const text = askLoader(() => loader.read(filename), explain);
  if (type === undefined && filename.endsWith('.json')) {
    throw typeError(explain("a JSON file must be imported with { type: 'json' }"));
  }
  try {
    if (type === undefined) return loadModule(realm, new SourceText(text, filename));
    const module = runInRealm(realm, () => ParseJSONModule(text));
    jsonModules.set(filename, module);
    return module;
  } catch (caught) {
    if (caught instanceof ParseError) throw parseErrorToThrow(caught);
    // The JSON parser does not know which file it was given.
    if (caught instanceof ThrowCompletion && hasKind(caught.value, ErrorKind)) {
      throw syntaxError(explain(peekString(caught.value, 'message') ?? 'it is not valid JSON'));
    }
    throw caught;
  }
}

function askLoader(question: () => string, explain: (reason: string) => string): string {
  try {
    return question();
  } catch (caught) {
    if (!(caught instanceof Error)) throw caught;
    throw new ThrowCompletion(createError('Error', explain(caught.message)));
  }
}

export function importFailureMessage(
  { filename }: Referrer,
  { specifier }: ModuleRequest,
  reason: string,
): string {
  return `Cannot import '${specifier}'${filename === '' ? '' : ` in ${filename}`}: ${reason}`;
}
