import type { Arguments, Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { ThrowCompletion } from './6.2.4-completion-record.ts';
import { ToNumber } from './7.1-type-conversion.ts';
import { Call, Construct, SpeciesConstructor } from './7.3-operations-on-objects.ts';
import { intrinsic } from './9.4-execution-contexts.ts';
import { RequireInternalSlot } from './10.1-ordinary-objects.ts';
import { type TypedArray, TypedArrayKind } from './10.4.5-typed-arrays/10.4.5-internal-methods.ts';
import {
  IsTypedArrayOutOfBounds,
  MakeTypedArrayWithBufferWitnessRecord,
  outOfBoundsError,
  TypedArrayLength,
  type WitnessRecord,
} from './10.4.5-typed-arrays/10.4.5-operations.ts';
import type { ElementType } from './23.2-element-types.ts';
import type { MemoryOrder } from './25.1.3-array-buffer-operations/25.1.3-buffers.ts';
import { Assert } from './assert.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';

/**
 * Calls a constructor that guest code may have chosen, and checks what it made.
 * @spec 23.2.4.1 https://tc39.es/ecma262/#sec-typedarraycreatefromconstructor
 */
export function TypedArrayCreateFromConstructor(ctor: JSObject, argList: Arguments): TypedArray {
  // 1. Call the constructor, which could return any object.
  const ta = Construct(ctor, argList);
  // 2. The result must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(ta, 'seq-cst');
  // 4. The constructor was asked for a length.
  if (argList.length === 1 && typeof argList[0] === 'number') {
    // 4.a. Never: the same record has just been found to be within bounds.
    // 4.b. Count the elements of the result.
    const length = TypedArrayLength(taRecord);
    // 4.c. There are fewer than were asked for: throw a TypeError.
    if (length < argList[0]) {
      throw typeError(`Asked for ${argList[0]} elements, ${describe(ctor)} made only ${length}`);
    }
  }
  // 5. Return the array, which may hold data already and share its buffer.
  return taRecord.object;
}

/**
 * Makes an array with the same element type as another, ignoring subclasses.
 * @spec 23.2.4.2 https://tc39.es/ecma262/#sec-typedarray-create-same-type
 */
export function TypedArrayCreateSameType(exemplar: TypedArray, length: number): TypedArray {
  // 1. Take this realm's built-in constructor for the same element type.
  const ctor = intrinsic(exemplar.data.row.constructorIntrinsic);
  // 2. Make an array of the given length with it.
  const result = TypedArrayCreateFromConstructor(ctor, [length]);
  Assert(result.data.contentType === exemplar.data.contentType);
  // 5. Return the new array.
  return result;
}

/**
 * Makes the array for a method's result, as the receiver's class sees fit.
 * @spec 23.2.4.3 https://tc39.es/ecma262/#typedarray-species-create
 */
export function TypedArraySpeciesCreate(exemplar: TypedArray, argList: Arguments): TypedArray {
  // 1. The default is this realm's built-in constructor for the same element type.
  const defaultCtor = intrinsic(exemplar.data.row.constructorIntrinsic);
  // 2. Ask the array's class for its species, which may have another element type.
  const ctor = SpeciesConstructor(exemplar, defaultCtor);
  // 3. Make the new array. Guest code may resize or detach the original's buffer meanwhile.
  const result = TypedArrayCreateFromConstructor(ctor, argList);
  // 4. One array holds BigInts and the other Numbers: throw a TypeError.
  if (result.data.contentType !== exemplar.data.contentType)
    throw mixedContentError(exemplar, result);
  // 5. Return the new array.
  return result;
}

export function mixedContentError(source: TypedArray, target: TypedArray): ThrowCompletion {
  return typeError(
    `Cannot mix BigInts and Numbers by copying from ${source.data.row.name} to ${target.data.row.name}`,
  );
}

/**
 * The check at the start of most methods.
 * @spec 23.2.4.4 https://tc39.es/ecma262/#sec-validatetypedarray
 */
export function ValidateTypedArray(obj: Value, order: MemoryOrder): WitnessRecord<TypedArray> {
  // 1. The value must be a typed array, of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // 3. Take a fresh look at the length of the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, order);
  // 4. The buffer is detached or has shrunk too far: throw a TypeError.
  if (IsTypedArrayOutOfBounds(taRecord)) throw outOfBoundsError(obj);
  // 5. Return the record, from which the caller can work out the length.
  return taRecord;
}

/**
 * The bytes in each element of a typed array.
 * @spec 23.2.4.5 https://tc39.es/ecma262/#sec-typedarrayelementsize
 */
export function TypedArrayElementSize(obj: TypedArray): number {
  // 1. Return the size of an element, from the array's row of the table of types.
  return obj.data.row.size;
}

/**
 * How the elements of a typed array are encoded.
 * @spec 23.2.4.6 https://tc39.es/ecma262/#sec-typedarrayelementtype
 */
export function TypedArrayElementType(obj: TypedArray): ElementType {
  // 1. Return the element type, from the array's row of the table of types.
  return obj.data.row.type;
}

/**
 * The order for sorting: by default numeric, where an Array's is by text.
 * @spec 23.2.4.7 https://tc39.es/ecma262/#sec-comparetypedarrayelements
 */
export function CompareTypedArrayElements(
  x: number | bigint,
  y: number | bigint,
  comparator: JSObject | undefined,
): number {
  Assert(typeof x === typeof y);
  // 2. There is a comparator.
  if (comparator !== undefined) {
    // 2.a. Call it, and convert its answer to a Number.
    const result = ToNumber(Call(comparator, undefined, [x, y]));
    // 2.b. The answer is NaN: treat it as a tie.
    if (Number.isNaN(result)) return 0;
    // 2.c. Return the answer, of which only the sign matters.
    return result;
  }
  // 3. Both are NaN: a tie.
  if (Number.isNaN(x) && Number.isNaN(y)) return 0;
  // 4. Only the first is NaN: it goes last.
  if (Number.isNaN(x)) return 1;
  // 5. Only the second is NaN: it goes last.
  if (Number.isNaN(y)) return -1;
  // 6. The first is smaller: it goes first.
  if (x < y) return -1;
  // 7. The first is larger: it goes last.
  if (x > y) return 1;
  // 8. The first is -0 and the second +0: the negative zero goes first.
  if (Object.is(x, -0) && Object.is(y, 0)) return -1;
  // 9. The first is +0 and the second -0: the negative zero goes first.
  if (Object.is(x, 0) && Object.is(y, -0)) return 1;
  // 10. The two are equal: a tie.
  return 0;
}
