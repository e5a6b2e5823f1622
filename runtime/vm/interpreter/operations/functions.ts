import {
  type CompiledFunction,
  CreateArrayFromList,
  createMappedArguments,
  createUnmappedArguments,
  DefinePropertyOrThrow,
  type JSObject,
  NO_ELEMENTS,
  type PropertyKey,
  SetFunctionName,
} from '../../../../abstract-ops/index.ts';
import { MethodSort, Op } from '../../../../compiler/bytecode/opcodes.ts';
import { createClosure } from '../closures.ts';
import { defineMethod, makeMethod } from '../function-objects.ts';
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
    makeMethod(r[i.a] as CompiledFunction, r[i.b] as JSObject);
  },
  [Op.DefineMethod](r, i) {
    const home = r[i.a] as JSObject;
    const key = r[i.b] as PropertyKey;
    const closure = r[i.c] as JSObject;
    if (i.d === MethodSort.Method) return defineMethod(home, key, closure, i.flag);
    const half = i.d === MethodSort.Getter ? { get: closure } : { set: closure };
    DefinePropertyOrThrow(home, key, { ...half, enumerable: i.flag, configurable: true });
  },

  [Op.NewArguments](r, i, frame) {
    r[i.a] = createUnmappedArguments(frame.args!);
  },
  [Op.NewMappedArguments](r, i, frame) {
    const variables = i.list.length > 0 ? variablesAt(frame, 0) : NO_ELEMENTS;
    r[i.a] = createMappedArguments(frame.func!, i.list, frame.args!, variables);
  },
  [Op.NewRestArray](r, i, frame) {
    r[i.a] = CreateArrayFromList(frame.args!.slice(i.b));
  },
} satisfies Handlers;
