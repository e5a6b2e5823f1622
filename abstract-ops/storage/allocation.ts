import type { Value } from '../6.1-language-types.ts';
import { JSObject } from '../6.1.7-object-type.ts';
import { currentRealm } from '../9.4-execution-contexts.ts';
import { agent } from '../9.6-agents.ts';
import { ArrayKind } from '../10.4.2-array-exotic-objects.ts';
import { hasKind, type ObjectKind } from '../object-kind.ts';
import { inheritsNoElements, rootShape } from './prototypes.ts';
import type { Queue } from './queue.ts';
import { Attribute, type Shape } from './shape.ts';
import { asElements, NO_ELEMENTS, NO_SLOTS } from './slots.ts';

/** An object with no properties. */
export function allocateObject<Data>(
  prototype: JSObject | null,
  kind: ObjectKind<Data>,
  data: Data,
): JSObject<Data> {
  return new JSObject(rootShape(prototype, kind), NO_SLOTS, NO_ELEMENTS, kind, data);
}

/** The shape of an array that has only `length` and dense elements. */
export function arrayShape(prototype: JSObject): Shape {
  const root = rootShape(prototype, ArrayKind);
  return root.withProperty('length', Attribute.Writable | Attribute.ArrayLength);
}

/**
 * An array that takes over a host array, holes included, as its elements. From then on reach them
 * through the result only.
 */
export function allocateArray(values: Value[], prototype?: JSObject): JSObject<undefined> {
  const shape = prototype === undefined ? currentRealm().arrayShape : arrayShape(prototype);
  return new JSObject(shape, NO_SLOTS, asElements(values), ArrayKind, undefined);
}

/**
 * The host array behind a guest array, if reading and writing it directly is the same as going
 * through the internal methods: its length is the guest's, it may grow, and a hole reads as
 * `undefined`. That holds only until guest code next runs.
 */
export function denseElementsOf(value: Value): Value[] | undefined {
  if (!agent.fastPaths || !hasKind(value, ArrayKind)) return undefined;
  const { shape } = value;
  return !shape.sparse && shape.extensible && inheritsNoElements(value)
    ? value.elements
    : undefined;
}

/** The same for an array that is stored as a queue. */
export function queueOf(value: Value): Queue | undefined {
  if (!hasKind(value, ArrayKind)) return undefined;
  const { queue, extensible } = value.shape;
  return queue !== null && extensible && inheritsNoElements(value) ? queue : undefined;
}
