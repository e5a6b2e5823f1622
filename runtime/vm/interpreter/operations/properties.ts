import {
  CreateDataPropertyOrThrow,
  deletionError,
  describe,
  type ECMAScriptFunction,
  GetSuperBase,
  GetValue,
  isNullish,
  isObject,
  type JSObject,
  MakePrivateReference,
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
import { nullishError } from '../culprits.ts';
import type { Frame } from '../frame.ts';
import type { Handlers } from '../instruction.ts';

/** ToObject would throw as well, but could not say what was attempted on which expression. */
function requireBase(frame: Frame, verb: string, base: Value, key: Value): void {
  if (isNullish(base)) throw nullishError(frame, `${verb} property ${describe(key)}`, base);
}

function getProperty(frame: Frame, base: Value, key: Value): Value {
  requireBase(frame, 'read', base, key);
  return GetValue(new Reference(base, key, false, 'property'));
}

function setProperty(frame: Frame, base: Value, key: Value, value: Value, strict: boolean): void {
  requireBase(frame, 'set', base, key);
  PutValue(new Reference(base, key, strict, 'property'), value);
}

export const propertyOperations = {
  [Op.GetProperty](r, i, frame) {
    r[i.a] = getProperty(frame, r[i.b], i.name);
  },
  [Op.SetProperty](r, i, frame) {
    setProperty(frame, r[i.a], i.name, r[i.b], i.flag);
  },
  [Op.DefineProperty](r, i) {
    CreateDataPropertyOrThrow(r[i.a] as JSObject, i.name, r[i.b]);
  },
  [Op.GetElement](r, i, frame) {
    r[i.a] = getProperty(frame, r[i.b], r[i.c]);
  },
  [Op.SetElement](r, i, frame) {
    setProperty(frame, r[i.a], r[i.b], r[i.c], i.flag);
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
    r[i.a] = GetSuperBase(r[i.b] as ECMAScriptFunction);
  },
  [Op.GetSuperProperty](r, i, frame) {
    requireBase(frame, 'read', r[i.b], r[i.c]);
    r[i.a] = GetValue(new Reference(r[i.b], r[i.c], false, 'super', r[i.d]));
  },
  [Op.SetSuperProperty](r, i, frame) {
    requireBase(frame, 'set', r[i.a], r[i.b]);
    PutValue(new Reference(r[i.a], r[i.b], i.flag, 'super', r[i.c]), r[i.d]);
  },

  [Op.GetPrivate](r, i, frame) {
    const name = r[i.c] as PrivateName;
    requireBase(frame, 'read', r[i.b], name.description);
    r[i.a] = GetValue(MakePrivateReference(r[i.b], name));
  },
  [Op.SetPrivate](r, i, frame) {
    const name = r[i.b] as PrivateName;
    requireBase(frame, 'set', r[i.a], name.description);
    PutValue(MakePrivateReference(r[i.a], name), r[i.c]);
  },
  [Op.DefinePrivate](r, i) {
    PrivateFieldAdd(r[i.a] as JSObject, r[i.b] as PrivateName, r[i.c]);
  },
} satisfies Handlers;
