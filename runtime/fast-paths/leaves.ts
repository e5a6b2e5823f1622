// The common case of a few tiny built-ins. It cannot throw or run guest code, so it needs no
// execution context, and making that would cost more than the work. Each gives `undefined` to decline.
import {
  type Behaviour,
  chargeBytes,
  chargeForReading,
  denseElementsOf,
  Size,
  type Value,
} from '../../abstract-ops/index.ts';
import * as math from '../21-numbers-and-dates/21.3-math/21.3.2-arithmetic.ts';
import { Math_sqrt } from '../21-numbers-and-dates/21.3-math/21.3.2-powers-and-logarithms.ts';
import {
  String_prototype_charAt,
  String_prototype_charCodeAt,
} from '../22-text-processing/22.1-string/22.1.3-extracting-methods.ts';
import {
  Array_prototype_pop,
  Array_prototype_push,
} from '../23-indexed-collections/23.1-array/23.1.3-mutating-methods.ts';

export type Leaf = (thisValue: Value, x: Value, y: Value) => Value;

function isIndexInto(string: Value, index: Value): string is string {
  if (typeof string !== 'string' || typeof index !== 'number') return false;
  chargeForReading(string);
  return index >= 0 && index < string.length;
}

function push(array: Value, item: Value): number | undefined {
  const elements = denseElementsOf(array);
  if (elements === undefined) return undefined;
  chargeBytes(Size.AddedValue);
  return elements.push(item);
}

function pop(array: Value): Value {
  const elements = denseElementsOf(array);
  return elements?.at(-1) === undefined ? undefined : elements.pop();
}

function createLeaves(): Map<unknown, readonly [argumentCount: number, Leaf]> {
  const areNumbers = (x: Value, y: Value): x is number =>
    typeof x === 'number' && typeof y === 'number';
  return new Map<unknown, readonly [number, Leaf]>([
    [math.Math_abs, [1, (_, x) => (typeof x === 'number' ? Math.abs(x) : undefined)]],
    [math.Math_ceil, [1, (_, x) => (typeof x === 'number' ? Math.ceil(x) : undefined)]],
    [math.Math_floor, [1, (_, x) => (typeof x === 'number' ? Math.floor(x) : undefined)]],
    [math.Math_round, [1, (_, x) => (typeof x === 'number' ? Math.round(x) : undefined)]],
    [Math_sqrt, [1, (_, x) => (typeof x === 'number' ? Math.sqrt(x) : undefined)]],
    [math.Math_imul, [2, (_, x, y) => (areNumbers(x, y) ? Math.imul(x, y as number) : undefined)]],
    [math.Math_max, [2, (_, x, y) => (areNumbers(x, y) ? Math.max(x, y as number) : undefined)]],
    [math.Math_min, [2, (_, x, y) => (areNumbers(x, y) ? Math.min(x, y as number) : undefined)]],
    [
      String_prototype_charAt,
      [1, (s, at) => (isIndexInto(s, at) ? s.charAt(at as number) : undefined)],
    ],
    [
      String_prototype_charCodeAt,
      [1, (s, at) => (isIndexInto(s, at) ? s.charCodeAt(at as number) : undefined)],
    ],
    [Array_prototype_push, [1, push]],
    [Array_prototype_pop, [0, pop]],
  ]);
}

let leaves: ReturnType<typeof createLeaves> | undefined;

/** The leaf for a built-in that is called with this many arguments, if there is one. */
export function leafFor(behaviour: Behaviour, argumentCount: number): Leaf | undefined {
  leaves ??= createLeaves();
  const found = leaves.get(
    typeof behaviour === 'function' ? behaviour : behaviour.withArgumentList,
  );
  return found?.[0] === argumentCount ? found[1] : undefined;
}
