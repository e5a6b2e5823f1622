import {
  agent,
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  currentRealm,
  holding,
  type JSObject,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  ToString,
  type Value,
} from '../../abstract-ops/index.ts';
import { collate } from '../unicode/collation/compare.ts';
import { quickCollate } from '../unicode/collation/quick-compare.ts';
import { CollatorKind, type CollatorSlots } from './10.4-instances.ts';

const RESOLVED_OPTIONS = [
  'locale',
  'usage',
  'sensitivity',
  'ignorePunctuation',
  'collation',
  'numeric',
  'caseFirst',
] as const;

/**
 * Reports what the constructor settled on.
 * @spec 10.3.2 https://tc39.es/ecma402/#sec-intl.collator.prototype.resolvedoptions
 */
export function Collator_prototype_resolvedOptions(collator: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Collator.
  RequireInternalSlot(collator, CollatorKind);
  // 3. Create a new plain object for the options.
  const options = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 4. Go through the properties to report.
  for (const propertyKey of RESOLVED_OPTIONS) {
    // 4.a-4.b. Read the slot of the same name.
    const value: Value = collator.data[propertyKey];
    // 4.c-4.c.ii.1. Never: we support both optional keys, so neither is hidden.
    // 4.d-4.d.i. The slot has a value: add it as a property.
    if (value !== undefined) CreateDataPropertyOrThrow(options, propertyKey, value);
  }
  // 5. Return the options, which are only a copy of the settings.
  return options;
}

/**
 * Gives a function that needs no `this`, ready for `sort`.
 * @spec 10.3.3 https://tc39.es/ecma402/#sec-intl.collator.prototype.compare
 */
export function get_Collator_prototype_compare(collator: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Collator.
  RequireInternalSlot(collator, CollatorKind);
  // 3. The collator has no compare function yet.
  if (collator.data.boundCompare === undefined) {
    // 3.a-3.b. Make a function that is tied to this collator.
    const func = CreateBuiltinFunction(
      holding((_: Value, x: Value, y: Value) => CollatorCompareFunction(collator, x, y), collator),
      2,
      '',
    );
    // 3.c. Keep it for later reads.
    collator.data.boundCompare = func;
  }
  // 4. Return the collator's one compare function.
  return collator.data.boundCompare;
}

/**
 * What a collator's `compare` function does.
 * @spec 10.3.3.1 https://tc39.es/ecma402/#sec-collator-compare-functions
 */
function CollatorCompareFunction(collator: JSObject<CollatorSlots>, x: Value, y: Value): number {
  // 1-4. Host: the closure supplies the collator, and a missing argument arrives as undefined.
  // 5. Convert the first argument to a String.
  const xString = ToString(x);
  // 6. Convert the second argument to a String.
  const yString = ToString(y);
  // 7. Compare the two Strings in the collator's order.
  return CompareStrings(collator, xString, yString);
}

/**
 * Orders two strings by the Unicode Collation Algorithm. The result is -1, 0 or 1.
 * @spec 10.3.3.2 https://tc39.es/ecma402/#sec-collator-comparestrings
 */
export function CompareStrings(collator: JSObject<CollatorSlots>, x: string, y: string): number {
  const { order } = collator.data;
  // Fast path: it declines any character whose weights could depend on its neighbours.
  const result = agent.fastPaths ? quickCollate(order, x, y) : undefined;
  return result ?? collate(order, x, y);
}
