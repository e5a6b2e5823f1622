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
import { describe } from './describe.ts';
import { typeError } from './errors.ts';

/**
 * Calls a constructor that guest code may have chosen, and checks what it made.
 * @spec 23.2.4.1 https://tc39.es/ecma262/#sec-typedarraycreatefromconstructor
 */
export function TypedArrayCreateFromConstructor(ctor: JSObject, argList: Arguments): TypedArray {
  // 1. Could return any object.
  const ta = Construct(ctor, argList);
  // 2. Or a typed array that is of no use.
  const taRecord = ValidateTypedArray(ta, 'seq-cst');
  // 4. A length was asked for.
  if (argList.length === 1 && typeof argList[0] === 'number') {
    // 4.a-4.b. Step 2 has ruled out that it is out of bounds.
    const length = TypedArrayLength(taRecord);
    // 4.c. Longer is fine.
    if (length < argList[0]) {
      throw typeError(`Asked for ${argList[0]} elements, ${describe(ctor)} made only ${length}`);
    }
  }
  // 5. It may hold data already, and share its buffer.
  return taRecord.object;
}

/**
 * Makes an array with the same element type as another, ignoring subclasses.
 * @spec 23.2.4.2 https://tc39.es/ecma262/#sec-typedarray-create-same-type
 */
export function TypedArrayCreateSameType(exemplar: TypedArray, length: number): TypedArray {
  // 1. Of the running realm.
  const ctor = intrinsic(exemplar.data.row.constructorIntrinsic);
  // 2-5. Runs no guest code.
  return TypedArrayCreateFromConstructor(ctor, [length]);
}

/**
 * Makes the array for a method's result, as the receiver's class sees fit.
 * @spec 23.2.4.3 https://tc39.es/ecma262/#typedarray-species-create
 */
export function TypedArraySpeciesCreate(exemplar: TypedArray, argList: Arguments): TypedArray {
  // 1. Of the running realm.
  const defaultCtor = intrinsic(exemplar.data.row.constructorIntrinsic);
  // 2. It may be for another element type.
  const ctor = SpeciesConstructor(exemplar, defaultCtor);
  // 3. Can resize or detach the exemplar's buffer.
  const result = TypedArrayCreateFromConstructor(ctor, argList);
  // 4. But the elements have to be convertible.
  if (result.data.contentType !== exemplar.data.contentType)
    throw mixedContentError(exemplar, result);
  // 5. In bounds, for now.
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
  // 1. Of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // 3. One look at the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, order);
  // 4. Methods throw where indexing would just find nothing.
  if (IsTypedArrayOutOfBounds(taRecord)) throw outOfBoundsError(obj);
  // 5. For the length.
  return taRecord;
}

/**
 * The bytes in each element of a typed array.
 * @spec 23.2.4.5 https://tc39.es/ecma262/#sec-typedarrayelementsize
 */
export function TypedArrayElementSize(obj: TypedArray): number {
  // 1. The array keeps its row of the table.
  return obj.data.row.size;
}

/**
 * How the elements of a typed array are encoded.
 * @spec 23.2.4.6 https://tc39.es/ecma262/#sec-typedarrayelementtype
 */
export function TypedArrayElementType(obj: TypedArray): ElementType {
  // 1. The array keeps its row of the table.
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
  // 2. The program's own order.
  if (comparator !== undefined) {
    // 2.a. Only the sign matters.
    const result = ToNumber(Call(comparator, undefined, [x, y]));
    // 2.b-2.c. NaN is a tie.
    return Number.isNaN(result) ? 0 : result;
  }
  // 3-4. NaNs go last.
  if (Number.isNaN(x)) return Number.isNaN(y) ? 0 : 1;
  // 5. From either side.
  if (Number.isNaN(y)) return -1;
  // 6-7. Ascending.
  if (x !== y) return x < y ? -1 : 1;
  // 8-10. Of the zeros, the negative one goes first.
  return Number(Object.is(y, -0)) - Number(Object.is(x, -0));
}
