// The array methods that call a function for each element, as walks. Elements are read and results
// are defined by the same operations as in the annotated steps, in the same order.
import {
  type Arguments,
  ArrayKind,
  ArraySpeciesCreate,
  IsArray,
  type JSObject,
  LengthOfArrayLike,
  ToBoolean,
  type Value,
} from '../../../../abstract-ops/index.ts';
import type { Walk, WalkMethod } from '../../walks.ts';
import { createIndex, getIndex, hasIndex } from '../fast-indexed-access.ts';
import * as callback from './23.1.3-callback-methods.ts';
import { Array_prototype_flatMap, FlattenIntoArray } from './23.1.3-flattening-methods.ts';
import * as searching from './23.1.3-searching-methods.ts';
import { createPlainSpecies } from './fast-species.ts';

/** What becomes of the callback's answers. */
const enum Purpose {
  ForEach,
  Map,
  Filter,
  FlatMap,
  Every,
  Some,
  Find,
  FindIndex,
  Reduce,
}

const UP = 1;
const DOWN = -1;

class ArrayWalk implements Walk {
  result: Value;
  private readonly array: JSObject;
  private readonly purpose: Purpose;
  private readonly direction: number;
  /** Set to 0 to end the walk early. */
  private length: number;
  private index: number;
  private element: Value = undefined;
  private resultLength = 0;
  private hasBegun = false;
  /** False until a `reduce` that was given no initial value has met an element. */
  private hasAccumulator: boolean;

  constructor(array: JSObject, purpose: Purpose, direction: number, args: Arguments) {
    this.result = args[1];
    this.array = array;
    this.purpose = purpose;
    this.direction = direction;
    this.length = array.shape.sparse ? LengthOfArrayLike(array) : array.elements.length;
    this.index = direction === UP ? -1 : this.length;
    this.hasAccumulator = args.length > 1;
  }

  nextArguments(): Arguments | undefined {
    const { array, purpose } = this;
    if (!this.hasBegun) this.result = this.initialResult();
    this.hasBegun = true;
    const visitsHoles = purpose === Purpose.Find || purpose === Purpose.FindIndex;
    for (;;) {
      const index = (this.index += this.direction);
      if (index < 0 || index >= this.length) break;
      if (!visitsHoles && !hasIndex(array, index)) continue;
      const element = (this.element = getIndex(array, index));
      if (purpose !== Purpose.Reduce) return [element, index, array];
      if (this.hasAccumulator) return [this.result, element, index, array];
      this.hasAccumulator = true;
      this.result = element;
    }
    if (purpose === Purpose.Reduce && !this.hasAccumulator) throw callback.nothingToReduceError();
    return undefined;
  }

  accept(answer: Value): void {
    switch (this.purpose) {
      case Purpose.ForEach:
        break;
      case Purpose.Map:
        createIndex(this.result as JSObject, this.index, answer);
        break;
      case Purpose.Filter:
        if (ToBoolean(answer)) this.append(this.element);
        break;
      case Purpose.FlatMap:
        if (IsArray(answer)) this.appendElementsOf(answer as JSObject);
        else this.append(answer);
        break;
      case Purpose.Every:
        if (!ToBoolean(answer)) this.endWith(false);
        break;
      case Purpose.Some:
        if (ToBoolean(answer)) this.endWith(true);
        break;
      case Purpose.Find:
        if (ToBoolean(answer)) this.endWith(this.element);
        break;
      case Purpose.FindIndex:
        if (ToBoolean(answer)) this.endWith(this.index);
        break;
      case Purpose.Reduce:
        this.result = answer;
        break;
    }
  }

  /** What the method returns if the callback is never called. */
  private initialResult(): Value {
    switch (this.purpose) {
      case Purpose.ForEach:
      case Purpose.Find:
        return undefined;
      case Purpose.Map:
        return this.createResultArray(this.length);
      case Purpose.Filter:
      case Purpose.FlatMap:
        return this.createResultArray(0);
      case Purpose.Every:
        return true;
      case Purpose.Some:
        return false;
      case Purpose.FindIndex:
        return -1;
      case Purpose.Reduce:
        return this.result;
    }
  }

  private createResultArray(length: number): JSObject {
    return createPlainSpecies(this.array, length) ?? ArraySpeciesCreate(this.array, length);
  }

  private append(value: Value): void {
    createIndex(this.result as JSObject, this.resultLength++, value);
  }

  private appendElementsOf(nested: JSObject): void {
    const target = this.result as JSObject;
    const length = LengthOfArrayLike(nested);
    this.resultLength = FlattenIntoArray(target, nested, length, this.resultLength, 0);
  }

  private endWith(result: Value): void {
    this.result = result;
    this.length = 0;
  }
}

function walkOf(steps: WalkMethod['steps'], purpose: Purpose, direction = UP): WalkMethod {
  return {
    steps,
    takesThisArg: purpose !== Purpose.Reduce,
    // Only an array's length can be read without running guest code.
    tryStart: (receiver, args) =>
      receiver.kind === ArrayKind ? new ArrayWalk(receiver, purpose, direction, args) : undefined,
  };
}

export function arrayWalks(): WalkMethod[] {
  return [
    walkOf(callback.Array_prototype_forEach, Purpose.ForEach),
    walkOf(callback.Array_prototype_map, Purpose.Map),
    walkOf(callback.Array_prototype_filter, Purpose.Filter),
    walkOf(Array_prototype_flatMap, Purpose.FlatMap),
    walkOf(callback.Array_prototype_every, Purpose.Every),
    walkOf(callback.Array_prototype_some, Purpose.Some),
    walkOf(searching.Array_prototype_find, Purpose.Find),
    walkOf(searching.Array_prototype_findLast, Purpose.Find, DOWN),
    walkOf(searching.Array_prototype_findIndex, Purpose.FindIndex),
    walkOf(searching.Array_prototype_findLastIndex, Purpose.FindIndex, DOWN),
    walkOf(callback.Array_prototype_reduce, Purpose.Reduce),
    walkOf(callback.Array_prototype_reduceRight, Purpose.Reduce, DOWN),
  ];
}
