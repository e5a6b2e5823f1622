// An internal method that refuses says only `false`. These functions work out the likely reason
// from storage, without running guest code.
import { isObject, type PropertyKey, type Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { ThrowCompletion } from './6.2.4-completion-record.ts';
import { ModuleNamespaceKind } from './10.4.6-module-namespace-exotic-objects.ts';
import { isProxy } from './10.5-proxy-objects.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';
import { storage_get } from './storage/properties.ts';
import { nextOnChain } from './storage/prototypes.ts';

const PROXY_REFUSED = 'a proxy refused';
const NOT_CONFIGURABLE = 'it is not configurable';
const NOT_EXTENSIBLE = 'the object is not extensible';

export function assignmentError(receiver: Value, key: PropertyKey): ThrowCompletion {
  const reason = isObject(receiver) ? whyNotAssigned(receiver, key) : 'it is not an object';
  return refusal('set', receiver, key, reason);
}

export function definitionError(obj: JSObject, key: PropertyKey): ThrowCompletion {
  if (isProxy(obj)) return refusal('define', obj, key, PROXY_REFUSED);
  if (storage_get(obj, key) !== undefined) return refusal('redefine', obj, key, NOT_CONFIGURABLE);
  return refusal('define', obj, key, obj.shape.extensible ? undefined : NOT_EXTENSIBLE);
}

export function deletionError(obj: JSObject, key: PropertyKey): ThrowCompletion {
  return refusal('delete', obj, key, isProxy(obj) ? PROXY_REFUSED : NOT_CONFIGURABLE);
}

function whyNotAssigned(obj: JSObject, key: PropertyKey): string | undefined {
  for (let link: JSObject | null = obj; link !== null; link = nextOnChain(link)) {
    if (isProxy(link)) return PROXY_REFUSED;
    if (link.kind === ModuleNamespaceKind) return 'a module namespace is read-only';
    const desc = storage_get(link, key);
    if (desc === undefined) continue;
    if ('set' in desc) return 'it has no setter';
    if (!desc.writable) return 'it is read-only';
    if (link === obj) return undefined;
    break;
  }
  return obj.shape.extensible ? undefined : NOT_EXTENSIBLE;
}

function refusal(
  verb: string,
  obj: Value,
  key: PropertyKey,
  reason: string | undefined,
): ThrowCompletion {
  const message = `Cannot ${verb} property ${describe(key)} of ${describe(obj)}`;
  return typeError(reason === undefined ? message : `${message}: ${reason}`);
}
