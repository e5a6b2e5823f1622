import {
  CreateArrayFromList,
  CreateMappedArgumentsObject,
  CreateUnmappedArgumentsObject,
  DefineMethodProperty,
  DefinePropertyOrThrow,
  type ECMAScriptFunction,
  type JSObject,
  MakeMethod,
  NO_ELEMENTS,
  type PropertyKey,
  SetFunctionName,
} from '../../../../abstract-ops/index.ts';
import { MethodSort, Op } from '../../../../compiler/bytecode/opcodes.ts';
import { createClosure } from '../closures.ts';
import type { Handlers } from '../instruction.ts';
import { variablesAt } from '../loop.ts';
import type { Routine } from '../routine.ts';

const NAME_PREFIXES: Record<MethodSort, string | undefined> = {
  [MethodSort.Method]: undefined,
  [MethodSort.Getter]: 'get',
  [MethodSort.Setter]: 'set',
};

export const functionOperations = {
  [Op.NewClosure](r, i, frame) {
    r[i.a] = createClosure(i.constant as Routine, frame.environment);
  },
  [Op.NameFunction](r, i) {
    SetFunctionName(r[i.a] as JSObject, r[i.b] as PropertyKey, NAME_PREFIXES[i.c as MethodSort]);
  },
  [Op.SetHome](r, i) {
    MakeMethod(r[i.a] as ECMAScriptFunction, r[i.b] as JSObject);
  },
  [Op.DefineMethod](r, i) {
    const home = r[i.a] as JSObject;
    const key = r[i.b] as PropertyKey;
    const closure = r[i.c] as JSObject;
    if (i.d === MethodSort.Method) return DefineMethodProperty(home, key, closure, i.flag);
    const half = i.d === MethodSort.Getter ? { get: closure } : { set: closure };
    DefinePropertyOrThrow(home, key, { ...half, enumerable: i.flag, configurable: true });
  },

  [Op.NewArguments](r, i, frame) {
    r[i.a] = CreateUnmappedArgumentsObject(frame.args!);
  },
  [Op.NewMappedArguments](r, i, frame) {
    const variables = i.list.length > 0 ? variablesAt(frame, 0) : NO_ELEMENTS;
    r[i.a] = CreateMappedArgumentsObject(frame.func!, i.list, frame.args!, variables);
  },
  [Op.NewRestArray](r, i, frame) {
    r[i.a] = CreateArrayFromList(frame.args!.slice(i.b));
  },
} satisfies Handlers;
