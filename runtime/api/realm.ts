// The library's front door.
import {
  AgentRecord,
  DefinePropertyOrThrow,
  type HostHooks,
  intrinsic,
  type JSObject,
  KeyMap,
  runInRealm,
  ThrowCompletion,
  type Value,
} from '../../abstract-ops/index.ts';
import { hasExtension } from '../../compiler/file-extension.ts';
import { resolveTimeZone } from '../../intl/time-zones/index.ts';
import { ContinueDynamicImport } from '../programs/13.3.10-import-calls.ts';
import { HostLoadImportedModule } from '../programs/16.2-modules/16.2.1-imported-modules.ts';
import { NewPromiseCapability } from '../builtins/27-control-abstraction/index.ts';
import { installConsole } from '../host/console/index.ts';
import {
  createRealm,
  loadModule,
  runScript,
  runSource,
  setModuleLoader,
  SourceText,
} from '../host/engine.ts';
import { installTimers } from '../host/timers/index.ts';
import type { Referrer } from '../programs/16.2-modules/16.2.1.5-abstract-module-records.ts';
import { Boundary } from './boundary.ts';
import { registerRealm } from './internals.ts';
import { createLoader } from './modules.ts';
import {
  type CallOptions,
  checkCallOptions,
  checkRealmOptions,
  checkString,
  type ConsoleClient,
  mismatch,
  type RealmOptions,
} from './options.ts';
import { admit, type CompiledProgram, unitOf } from './programs.ts';

const DEFAULT_FILENAME = '<script>';

/** What a module is taken to export, unless the caller names a type. Nothing checks it. */
export interface ModuleExports {
  default: (...args: unknown[]) => unknown;
  [name: string]: unknown;
}

/**
 * A global object with its own built-ins, in which guest code runs. It shares nothing with the host
 * or with other realms, and needs no disposing.
 */
export class Realm {
  readonly #boundary: Boundary;
  readonly #filename: string;

  constructor(options: RealmOptions = {}) {
    checkRealmOptions(options);
    const record = createRealm(new AgentRecord(options.tier, this.#hooksFor(options)));
    record.agent.countsMemory = (options.limits?.retainedBytes ?? Infinity) !== Infinity;
    const boundary = new Boundary(record, options);
    this.#boundary = boundary;
    this.#filename = options.filename ?? DEFAULT_FILENAME;
    registerRealm(this, boundary.calls);
    if (options.console) installConsole(record, guardClient(options.console, boundary));
    if (options.timers) installTimers(record);
    if (options.modules) setModuleLoader(record, createLoader(options.modules, boundary));
    if (options.globals) defineGlobals(options.globals, boundary);
  }

  /**
   * Runs a script and the jobs that it queues, and gives a copy of its last statement's value.
   * @throws {GuestError | LimitError}
   */
  evaluate<Result = unknown>(code: string | CompiledProgram, options: CallOptions = {}): Result {
    return this.#runScript(code, options, (value) => this.#boundary.toHost(value)) as Result;
  }

  /** The same, but a promise that the script ends with is awaited, and errors are rejections. */
  async evaluateAsync<Result = unknown>(
    code: string | CompiledProgram,
    options: CallOptions = {},
  ): Promise<Result> {
    const { promises } = this.#boundary;
    return (await this.#runScript(code, options, (value) =>
      promises.awaitForHost(value),
    )) as Result;
  }

  /** Loads and runs a module, unless the realm has done so, and gives a copy of its exports. */
  async importModule<Exports = ModuleExports>(
    specifier: string | CompiledProgram,
    options: CallOptions = {},
  ): Promise<Exports> {
    const unit = unitOf(specifier);
    if (unit === undefined) checkString(specifier, 'The specifier');
    if (unit?.sourceType === 'script')
      throw new TypeError('This program is a script: run it with evaluate');
    checkCallOptions(options);
    const { calls, promises } = this.#boundary;
    const steps = (): Value => {
      const capability = NewPromiseCapability(intrinsic('%Promise%'));
      if (unit !== undefined) {
        admit(unit, calls.record);
        ContinueDynamicImport(capability, loadModule(calls.record, unit.code.body.source, unit));
        return capability.promise;
      }
      const name = specifier as string;
      const attributes = hasExtension(name, '.json') ? [{ key: 'type', value: 'json' }] : [];
      const { filename = '' } = options;
      const referrer: Referrer = { realm: calls.record, filename, loadedModules: new KeyMap() };
      HostLoadImportedModule(referrer, { specifier: name, attributes }, capability);
      return capability.promise;
    };
    return (await calls.enter(options, steps, (value) => promises.awaitForHost(value))) as Exports;
  }

  #runScript(
    code: string | CompiledProgram,
    options: CallOptions,
    finish: (value: Value) => unknown,
  ): unknown {
    const unit = unitOf(code);
    if (unit === undefined) checkString(code, 'The code');
    if (unit?.sourceType === 'module')
      throw new TypeError('This program is a module: run it with importModule');
    checkCallOptions(options);
    const { calls } = this.#boundary;
    if (unit !== undefined) {
      admit(unit, calls.record);
      return calls.enter(options, () => runScript(unit.code, calls.record), finish);
    }
    const source = new SourceText(code as string, options.filename ?? this.#filename);
    return calls.enter(options, () => runSource(source, calls.record), finish);
  }

  #hooksFor({ now, timeZone, locale, random }: RealmOptions): Partial<HostHooks> {
    const guard = (name: string, source: () => unknown) => (): number =>
      this.#boundary.callHost(() => {
        const result = source();
        if (typeof result !== 'number')
          throw mismatch(`The result of '${name}'`, 'a number', result);
        return result;
      });
    return {
      ...(now && { now: guard('now', now) }),
      ...(timeZone && { timeZone: () => resolveTimeZone(timeZone)! }),
      ...(locale && { locale: () => locale }),
      ...(random && { random: guard('random', random) }),
      trackRejection: (promise, action) => this.#boundary.calls.trackRejection(promise, action),
    };
  }
}

/** Runs a script in a new realm. See {@link Realm.evaluate}. */
export function evaluate<Result = unknown>(
  code: string | CompiledProgram,
  options?: RealmOptions,
): Result {
  return new Realm(options).evaluate<Result>(code);
}

/** Runs a script in a new realm. See {@link Realm.evaluateAsync}. */
export async function evaluateAsync<Result = unknown>(
  code: string | CompiledProgram,
  options?: RealmOptions,
): Promise<Result> {
  return new Realm(options).evaluateAsync<Result>(code);
}

function defineGlobals(globals: object, boundary: Boundary): void {
  const { record } = boundary.calls;
  runInRealm(record, () => {
    try {
      const copy = boundary.toGuest({ ...globals }) as JSObject;
      for (const key of copy.internal_own_property_keys()) {
        DefinePropertyOrThrow(record.globalObject, key, copy.internal_get_own_property(key)!);
      }
    } catch (caught) {
      if (!(caught instanceof ThrowCompletion)) throw caught;
      const { message } = boundary.exceptions.toHost(caught.value);
      throw new TypeError(`The option 'globals' cannot be used: ${message}`);
    }
  });
}

/** The client is host code like any other: the guest gets a copy of what it throws. */
function guardClient(client: ConsoleClient, boundary: Boundary): ConsoleClient {
  const guarded: ConsoleClient = { clear: () => void boundary.callHost(() => client.clear?.()) };
  for (const level of ['log', 'info', 'debug', 'warn', 'error'] as const) {
    guarded[level] = (text) =>
      void boundary.callHost(() => (client[level] ?? client.log)?.call(client, text));
  }
  return guarded;
}
