import {
  type CompiledFunction,
  CreateDataPropertyOrThrow,
  deletionError,
  describe,
  GetValue,
  isNullish,
  isObject,
  type JSObject,
  nullishError,
  PrivateFieldAdd,
  type PrivateName,
  type PropertyKey,
  PutValue,
  Reference,
  ToObject,
  ToPropertyKey,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import type { Frame } from '../frame.ts';
import type { Handlers } from '../instruction.ts';

/** ToObject would throw as well, but could not say what was attempted on which expression. */
function requireBase(frame: Frame, verb: string, base: Value, key: Value): void {
  if (isNullish(base)) throw nullishError(frame, `${verb} property ${describe(key)}`, base);
}

function getProperty(base: Value, key: Value): Value {
  return GetValue(new Reference(base, key, false, 'property'));
}

function setProperty(base: Value, key: Value, value: Value, strict: boolean): void {
  PutValue(new Reference(base, key, strict, 'property'), value);
}

export const propertyOperations = {
  [Op.GetProperty](r, i) {
    r[i.a] = getProperty(r[i.b], i.name);
  },
  [Op.SetProperty](r, i) {
    setProperty(r[i.a], i.name, r[i.b], i.flag);
  },
  [Op.DefineProperty](r, i) {
    CreateDataPropertyOrThrow(r[i.a] as JSObject, i.name, r[i.b]);
  },
  [Op.GetElement](r, i) {
    r[i.a] = getProperty(r[i.b], r[i.c]);
  },
  [Op.SetElement](r, i) {
    setProperty(r[i.a], r[i.b], r[i.c], i.flag);
  },
  [Op.DefineElement](r, i) {
    CreateDataPropertyOrThrow(r[i.a] as JSObject, r[i.b] as PropertyKey, r[i.c]);
  },
  [Op.PrepareKey](r, i, frame) {
    const key = r[i.c];
    requireBase(frame, 'read', r[i.b], key);
    r[i.a] = isObject(key) ? ToPropertyKey(key) : key;
  },
  [Op.DeleteProperty](r, i, frame) {
    requireBase(frame, 'delete', r[i.b], r[i.c]);
    const obj = ToObject(r[i.b]);
    const key = ToPropertyKey(r[i.c]);
    const deleted = obj.internal_delete(key);
    if (!deleted && i.flag) throw deletionError(obj, key);
    r[i.a] = deleted;
  },

  [Op.GetSuperBase](r, i) {
    r[i.a] = (r[i.b] as CompiledFunction).data.homeObject?.internal_get_prototype_of();
  },
  [Op.GetSuperProperty](r, i) {
    r[i.a] = GetValue(new Reference(r[i.b], r[i.c], false, 'super', r[i.d]));
  },
  [Op.SetSuperProperty](r, i) {
    PutValue(new Reference(r[i.a], r[i.b], i.flag, 'super', r[i.c]), r[i.d]);
  },

  [Op.GetPrivate](r, i) {
    r[i.a] = GetValue(new Reference(r[i.b], r[i.c], true, 'private'));
  },
  [Op.SetPrivate](r, i) {
    PutValue(new Reference(r[i.a], r[i.b], true, 'private'), r[i.c]);
  },
  [Op.DefinePrivate](r, i) {
    PrivateFieldAdd(r[i.a] as JSObject, r[i.b] as PrivateName, r[i.c]);
  },
} satisfies Handlers;
