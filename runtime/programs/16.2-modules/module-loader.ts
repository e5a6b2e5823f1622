// The host's side of modules: the embedder finds and reads files, and each realm keeps one module
// for each file and type.
import {
  createError,
  describe,
  ErrorKind,
  hasKind,
  holding,
  isObject,
  KeyMap,
  peekString,
  type RealmRecord,
  runInRealm,
  syntaxError,
  ThrowCompletion,
  thrownValue,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { hasExtension } from '../../../compiler/file-extension.ts';
import { ParseError } from '../../../compiler/parser/index.ts';
import type { ModuleRequest } from '../../../compiler/parser/16.2-module-entries.ts';
import { SourceText } from '../../../compiler/source-text.ts';
import type { ModuleUnit } from '../../../compiler/units.ts';
import {
  PerformPromiseThen,
  type PromiseObject,
} from '../../builtins/27-control-abstraction/index.ts';
import { parseErrorToThrow } from '../../builtins/parse-errors.ts';
import { compileWithCache } from '../code-cache.ts';
import type {
  ModuleCompletion,
  ModuleRecord,
  Referrer,
} from './16.2.1.5-abstract-module-records.ts';
import {
  createModuleRecord,
  ParseModule,
  type SourceTextModuleRecord,
} from './16.2.1.7-source-text-module-records.ts';
import { ParseJSONModule } from './16.2.1.8-synthetic-module-records.ts';

/** If `resolve` or `read` throws an Error, the import fails with a guest error that quotes it. */
export interface ModuleLoader {
  /** The one name of the file that a specifier means. The referrer is '' if no file is asking. */
  resolve(specifier: string, referrerFilename: string): string;
  /** A loader that has to wait gives a guest promise of the text. */
  read(filename: string, referrerFilename: string): string | PromiseObject;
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
    sourceTextModules: new KeyMap(),
    jsonModules: new KeyMap(),
    realmReferrer: { realm, filename: '', loadedModules: new KeyMap() },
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
export function loadModule(
  realm: RealmRecord,
  source: SourceText,
  compiled?: ModuleUnit,
): SourceTextModuleRecord {
  const { sourceTextModules } = realm.local(createRegistry);
  let module = sourceTextModules.get(source.filename);
  if (module === undefined || module.source.text !== source.text) {
    const unit = compiled ?? compileWithCache(source, 'module', realm);
    module = unit ? createModuleRecord(source, realm, unit) : ParseModule(source, realm);
    sourceTextModules.set(source.filename, module);
  }
  return module;
}

/**
 * Finds, reads and parses the module that a request names, unless the realm has it already.
 * @returns `undefined` if the loader has to wait. The answer then goes to `finishLater`.
 */
export function fetchModule(
  referrer: Referrer,
  request: ModuleRequest,
  finishLater: (result: ModuleCompletion) => void,
): ModuleRecord | undefined {
  const { realm } = referrer;
  const { loader, sourceTextModules, jsonModules } = realm.local(createRegistry);
  const explain = (reason: string): string => importFailureMessage(referrer, request, reason);
  if (loader === undefined) throw typeError(explain('this realm has no module loader'));
  const type = request.attributes.find(({ key }) => key === 'type')?.value;
  if (type !== undefined && type !== 'json') {
    throw typeError(explain(`${describe(type)} is not a supported module type`));
  }

  const filename = askLoader(() => loader.resolve(request.specifier, referrer.filename), explain);
  if (type === undefined && hasExtension(filename, '.json')) {
    throw typeError(explain("a JSON file must be imported with { type: 'json' }"));
  }
  const modules = type === 'json' ? jsonModules : sourceTextModules;
  if (modules.has(filename)) return modules.get(filename);
  const text = askLoader(() => loader.read(filename, referrer.filename), explain);
  const parse = (arrived: string): ModuleRecord =>
    parseFetched(realm, new SourceText(arrived, filename), type === 'json', explain);
  if (typeof text === 'string') return parse(text);

  function onArrival(arrived: Value): undefined {
    let result: ModuleCompletion;
    try {
      // Another request for the same file may have been answered first.
      result = modules.get(filename) ?? parse(arrived as string);
    } catch (caught) {
      result = new ThrowCompletion(thrownValue(caught));
    }
    finishLater(result);
  }
  const onFailure = (reason: Value): undefined => void finishLater(loaderFailure(reason, explain));
  PerformPromiseThen(text, holding(onArrival, finishLater, request), holding(onFailure));
  return undefined;
}

function parseFetched(
  realm: RealmRecord,
  source: SourceText,
  isJSON: boolean,
  explain: (reason: string) => string,
): ModuleRecord {
  try {
    if (!isJSON) return loadModule(realm, source);
    const module = runInRealm(realm, () => ParseJSONModule(source.text));
    realm.local(createRegistry).jsonModules.set(source.filename, module);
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

function askLoader<Answer>(question: () => Answer, explain: (reason: string) => string): Answer {
  try {
    return question();
  } catch (caught) {
    if (caught instanceof ThrowCompletion) throw loaderFailure(caught.value, explain);
    throw caught instanceof Error ? loaderFailure(caught.message, explain) : caught;
  }
}

function loaderFailure(reason: Value, explain: (reason: string) => string): ThrowCompletion {
  const message = isObject(reason) ? peekString(reason, 'message') : reason;
  const text = typeof message === 'string' ? message : describe(reason);
  return new ThrowCompletion(createError('Error', explain(text)));
}

export function importFailureMessage(
  { filename }: Referrer,
  { specifier }: ModuleRequest,
  reason: string,
): string {
  return `Cannot import '${specifier}'${filename === '' ? '' : ` in ${filename}`}: ${reason}`;
}
