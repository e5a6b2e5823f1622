import {
  allocateValues,
  CopyDataProperties,
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  DONE,
  isNullish,
  isObject,
  IteratorStepValue,
  type JSObject,
  LengthOfArrayLike,
  nullishError,
  OrdinaryObjectCreate,
  type PropertyKey,
  Set,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import { createRegExpFromLiteral } from '../../../builtins/22-text-processing/22.2-regexp/index.ts';
import { templateObjectOf } from '../template-objects.ts';
import type { Handlers, Instruction } from '../instruction.ts';
import { openIterator } from './iteration.ts';

/** The values of the instruction's list of registers, in an array fit to serve as elements. */
export function valuesOf(r: Value[], { list }: Instruction, skip = 0): Value[] {
  const values = allocateValues(Math.max(list.length - skip, 0));
  for (let index = skip; index < list.length; index++) values[index - skip] = r[list[index]];
  return values;
}

function append(array: JSObject, value: Value): void {
  CreateDataPropertyOrThrow(array, String(LengthOfArrayLike(array)), value);
}

export const literalOperations = {
  [Op.NewObject](r, i, frame) {
    const obj = OrdinaryObjectCreate(frame.realm.objectPrototype);
    const keys = i.constant as string[];
    keys.forEach((key, index) => CreateDataPropertyOrThrow(obj, key, r[i.list[index]]));
    r[i.a] = obj;
  },
  [Op.SetPrototype](r, i) {
    const proto = r[i.b];
    if (proto === null || isObject(proto)) (r[i.a] as JSObject).internal_set_prototype_of(proto);
  },
  [Op.CopyProperties](r, i) {
    CopyDataProperties(r[i.a] as JSObject, r[i.b], valuesOf(r, i) as PropertyKey[]);
  },
  [Op.CheckDestructurable](r, i, frame) {
    const value = r[i.a];
    if (isNullish(value)) throw nullishError(frame, 'destructure', value);
  },

  [Op.NewArray](r, i) {
    r[i.a] = CreateArrayFromList(valuesOf(r, i));
  },
  [Op.Append](r, i) {
    for (const value of valuesOf(r, i)) append(r[i.a] as JSObject, value);
  },
  [Op.AppendHole](r, i) {
    const array = r[i.a] as JSObject;
    Set(array, 'length', LengthOfArrayLike(array) + 1, true);
  },
  [Op.AppendSpread](r, i, frame) {
    const iterator = openIterator(frame, r[i.b]);
    for (
      let value = IteratorStepValue(iterator);
      value !== DONE;
      value = IteratorStepValue(iterator)
    ) {
      append(r[i.a] as JSObject, value);
    }
  },

  [Op.NewRegExp](r, i) {
    const [pattern, flags] = i.constant as string[];
    r[i.a] = createRegExpFromLiteral(pattern, flags);
  },
  [Op.GetTemplate](r, i) {
    r[i.a] = templateObjectOf(i);
  },
} satisfies Handlers;
