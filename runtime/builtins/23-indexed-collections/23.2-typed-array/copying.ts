// The two ways in which the spec's loops move data from one buffer to another.
import {
  type ArrayBufferObject,
  chargeSteps,
  type ElementType,
  GetValueFromBuffer,
  SetValueInBuffer,
} from '../../../../abstract-ops/index.ts';

/** Moves one byte, so that the bits of a NaN are kept. */
export function copyByte(
  target: ArrayBufferObject,
  targetIndex: number,
  source: ArrayBufferObject,
  sourceIndex: number,
): void {
  copyValue(target, targetIndex, 'uint8', source, sourceIndex, 'uint8');
}

/** Moves one element, and converts it. The indices are in bytes. */
export function copyValue(
  target: ArrayBufferObject,
  targetIndex: number,
  targetType: ElementType,
  source: ArrayBufferObject,
  sourceIndex: number,
  sourceType: ElementType,
): void {
  chargeSteps(1);
  const value = GetValueFromBuffer(source, sourceIndex, sourceType, true, 'unordered');
  SetValueInBuffer(target, targetIndex, targetType, value, true, 'unordered');
}
