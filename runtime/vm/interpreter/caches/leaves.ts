// The common case of a few tiny built-ins. It cannot throw or run guest code, so it needs no
// execution context, and making that would cost more than the work. Each gives `undefined` to decline.
import * as math from '../../../builtins/21-numbers-and-dates/21.3-math/21.3.2-arithmetic.ts';
import {
  type Behaviour,
  chargeBytes,
  denseElementsOf,
  hasKind,
  hostElementsOf,
  readCharacter,
  readCodeUnit,
  Size,
  TypedArrayKind,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Math_sqrt } from '../../../builtins/21-numbers-and-dates/21.3-math/21.3.2-powers-and-logarithms.ts';
import {
  String_prototype_charAt,
  String_prototype_charCodeAt,
} from '../../../builtins/22-text-processing/22.1-string/22.1.3-extracting-methods.ts';
import {
  Array_prototype_pop,
  Array_prototype_push,
} from '../../../builtins/23-indexed-collections/23.1-array/23.1.3-mutating-methods.ts';
import { get_TypedArray_prototype_length } from '../../../builtins/23-indexed-collections/23.2-typed-array/23.2.3-accessors.ts';

export interface Leaf {
  readonly argumentCount: number;
  readonly steps: (thisValue: Value, x: Value, y: Value) => Value;
  readonly givesNumber: boolean;
}

function charAt(string: Value, index: Value): string | undefined {
  if (typeof string !== 'string' || typeof index !== 'number') return undefined;
  if (index >= string.length) return '';
  return index >= 0 ? readCharacter(string, index | 0) : undefined;
}

/** The host's optimized code is thrown away if it reads past the end, as scanners like to. */
function charCodeAt(string: Value, index: Value): number | undefined {
  if (typeof string !== 'string' || typeof index !== 'number') return undefined;
  if (index >= string.length) return NaN;
  return index >= 0 ? readCodeUnit(string, index | 0) : undefined;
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

function typedArrayLength(array: Value): number | undefined {
  return hasKind(array, TypedArrayKind) ? hostElementsOf(array).length : undefined;
}

function leaf(argumentCount: number, steps: Leaf['steps']): Leaf {
  return { argumentCount, steps, givesNumber: false };
}

function numeric(argumentCount: number, steps: (...operands: Value[]) => number | undefined): Leaf {
  return { argumentCount, steps, givesNumber: true };
}

function createLeaves(): Map<unknown, Leaf> {
  const isNumber = (x: Value): x is number => typeof x === 'number';
  return new Map<unknown, Leaf>([
    [math.Math_abs, numeric(1, (_, x) => (isNumber(x) ? Math.abs(x) : undefined))],
    [math.Math_ceil, numeric(1, (_, x) => (isNumber(x) ? Math.ceil(x) : undefined))],
    [math.Math_floor, numeric(1, (_, x) => (isNumber(x) ? Math.floor(x) : undefined))],
    [math.Math_round, numeric(1, (_, x) => (isNumber(x) ? Math.round(x) : undefined))],
    [Math_sqrt, numeric(1, (_, x) => (isNumber(x) ? Math.sqrt(x) : undefined))],
    [
      math.Math_imul,
      numeric(2, (_, x, y) => (isNumber(x) && isNumber(y) ? Math.imul(x, y) : undefined)),
    ],
    [
      math.Math_max,
      numeric(2, (_, x, y) => (isNumber(x) && isNumber(y) ? Math.max(x, y) : undefined)),
    ],
    [
      math.Math_min,
      numeric(2, (_, x, y) => (isNumber(x) && isNumber(y) ? Math.min(x, y) : undefined)),
    ],
    [String_prototype_charAt, leaf(1, charAt)],
    [String_prototype_charCodeAt, numeric(1, charCodeAt)],
    [Array_prototype_push, numeric(1, push)],
    [Array_prototype_pop, leaf(0, pop)],
    [get_TypedArray_prototype_length, numeric(0, typedArrayLength)],
  ]);
}

let leaves: ReturnType<typeof createLeaves> | undefined;

/** The leaf for a built-in that is called with this many arguments, if there is one. */
export function leafFor(behaviour: Behaviour, argumentCount: number): Leaf | undefined {
  leaves ??= createLeaves();
  const found = leaves.get(
    typeof behaviour === 'function' ? behaviour : behaviour.withArgumentList,
  );
  return found?.argumentCount === argumentCount ? found : undefined;
}
