// How a request becomes a module: the protocol between the language and the host's loader.
import {
  Assert,
  chargeForKey,
  chargeSteps,
  describe,
  holding,
  ThrowCompletion,
  thrownValue,
} from '../../../abstract-ops/index.ts';
import {
  type ImportAttribute,
  type ModuleRequest,
  ModuleRequestsEqual,
} from '../../../compiler/parser/16.2-module-entries.ts';
import type { PromiseCapability } from '../../builtins/27-control-abstraction/index.ts';
import { ContinueDynamicImport } from '../13.3.10-import-calls.ts';
import type {
  LoadedModuleRequest,
  ModuleCompletion,
  ModuleRecord,
  Referrer,
} from './16.2.1.5-abstract-module-records.ts';
import { ContinueModuleLoading, type GraphLoadingState } from './16.2.1.6.1.1-loading.ts';
import { fetchModule } from './module-loader.ts';

/** Who is waiting for a module: the loading of a graph, or an `import()`. */
type Payload = GraphLoadingState | PromiseCapability;

/**
 * The module that a request has been answered with.
 * @spec 16.2.1.9 https://tc39.es/ecma262/#sec-GetImportedModule
 */
export function GetImportedModule(referrer: Referrer, request: ModuleRequest): ModuleRecord {
  // 1-3. Find the answer to the request. Loading has succeeded, so there is one.
  const module = findLoadedModule(referrer, request);
  Assert(module !== undefined);
  // 4. Return that module.
  return module;
}

export function findLoadedModule(
  referrer: Referrer,
  request: ModuleRequest,
): ModuleRecord | undefined {
  chargeSteps(1);
  chargeForKey(request.specifier);
  const candidates = referrer.loadedModules.get(request.specifier);
  return candidates?.find((record) => ModuleRequestsEqual(record, request))?.module;
}

function addLoadedModule({ loadedModules }: Referrer, record: LoadedModuleRequest): void {
  loadedModules.set(record.specifier, [...(loadedModules.get(record.specifier) ?? []), record]);
}

/**
 * Gets a module through the realm's loader. Callers allow for the answer to come later.
 * @spec 16.2.1.10 https://tc39.es/ecma262/#sec-HostLoadImportedModule
 */
export function HostLoadImportedModule(
  referrer: Referrer,
  moduleRequest: ModuleRequest,
  payload: Payload,
): void {
  const finish = (answer: ModuleCompletion): void =>
    FinishLoadingImportedModule(referrer, moduleRequest, payload, answer);
  let result: ModuleCompletion | undefined;
  try {
    // A request that succeeded once has the same answer for ever, whatever the loader would say now.
    result =
      findLoadedModule(referrer, moduleRequest) ??
      fetchModule(referrer, moduleRequest, holding(finish, referrer, payload));
  } catch (caught) {
    result = new ThrowCompletion(thrownValue(caught));
  }
  if (result !== undefined) finish(result);
}

/**
 * Takes the host's answer to a request.
 * @spec 16.2.1.11 https://tc39.es/ecma262/#sec-FinishLoadingImportedModule
 */
export function FinishLoadingImportedModule(
  referrer: Referrer,
  moduleRequest: ModuleRequest,
  payload: Payload,
  result: ModuleCompletion,
): void {
  // 1. The host has found the module. A failure is not remembered, and can be tried again.
  if (!(result instanceof ThrowCompletion)) {
    const known = findLoadedModule(referrer, moduleRequest);
    // 1.a. The same request has been answered before.
    if (known !== undefined) {
      Assert(known === result);
    } else {
      // 1.b.i. Remember the module as the answer to this request.
      addLoadedModule(referrer, { ...moduleRequest, module: result });
    }
  }
  // 2-2.a. A declaration asked for the module: go on loading its graph.
  if ('isLoading' in payload) ContinueModuleLoading(payload, result);
  // 3.a. An `import()` asked for the module: go on with that.
  else ContinueDynamicImport(payload, result);
}

/**
 * Whether the host knows every attribute of an import.
 * @spec 16.2.1.12 https://tc39.es/ecma262/#sec-AllImportAttributesSupported
 */
export function AllImportAttributesSupported(attrs: readonly ImportAttribute[]): boolean {
  // 1. Ask the host which attribute keys it knows.
  const supported = HostGetSupportedImportAttributes();
  // 2. Take each attribute in turn.
  for (const attr of attrs) {
    // 2.a. The host does not know this key: the answer is false.
    if (!supported.includes(attr.key)) return false;
  }
  // 3. The host knows every key: the answer is true.
  return true;
}

/**
 * The attribute keys that this host understands.
 * @spec 16.2.1.12.1 https://tc39.es/ecma262/#sec-hostgetsupportedimportattributes
 */
function HostGetSupportedImportAttributes(): readonly string[] {
  return ['type'];
}

export function unsupportedAttributeMessage(attrs: readonly ImportAttribute[]): string {
  const { key } = attrs.find((attr) => !AllImportAttributesSupported([attr]))!;
  return `${describe(key)} is not a supported import attribute`;
}
