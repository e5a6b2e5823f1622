// The spec reaches an element by turning its index into a string and passing that to HasProperty,
// Get, Set or CreateDataPropertyOrThrow. Each function here is one of those pairs of steps. Nothing
// is remembered between calls, so a callback may do what it likes to the object.
import {
  agent,
  chargeSteps,
  CreateDataPropertyOrThrow,
  Get,
  hasElement,
  hasKind,
  HasProperty,
  type JSObject,
  readTypedElement,
  Set,
  storeElement,
  tryAssignElement,
  tryWriteTypedElement,
  TypedArrayKind,
  type Value,
} from '../../../abstract-ops/index.ts';

/** HasProperty, by index. */
export function hasIndex(obj: JSObject, index: number): boolean {
  // Fast path: only an ordinary data property is ever kept in `elements`.
  if (agent.fastPaths && hasElement(obj, index)) return true;
  return HasProperty(obj, String(index));
}

/** Get, by index. */
export function getIndex(obj: JSObject, index: number): Value {
  // Fast path: an element has no getter.
  if (agent.fastPaths && hasElement(obj, index)) {
    chargeSteps(1);
    return obj.elements[index];
  }
  // Fast path: nor has an element of a typed array, whose prototypes are not asked.
  if (agent.fastPaths && hasKind(obj, TypedArrayKind)) {
    chargeSteps(1);
    return readTypedElement(obj, index);
  }
  return Get(obj, String(index));
}

/** Set, by index. It throws if the object refuses. */
export function setIndex(obj: JSObject, index: number, value: Value): void {
  // Fast path: no setter or read-only property is in the way.
  if (tryAssignElement(obj, index, value) || tryAssignTyped(obj, index, value)) chargeSteps(1);
  else Set(obj, String(index), value, true);
}

function tryAssignTyped(obj: JSObject, index: number, value: Value): boolean {
  return (
    typeof value === 'number' &&
    hasKind(obj, TypedArrayKind) &&
    tryWriteTypedElement(obj, index, value)
  );
}

/** CreateDataPropertyOrThrow, by index. */
export function createIndex(obj: JSObject, index: number, value: Value): void {
  const { sparse, extensible } = obj.shape;
  // Fast path: every element is configurable, so one that is there already may be replaced.
  if (agent.fastPaths && !sparse && extensible && storeElement(obj, index, value)) chargeSteps(1);
  else CreateDataPropertyOrThrow(obj, String(index), value);
}
