import {
  BuiltinFunctionKind,
  Call,
  chargeSteps,
  CreateArrayFromList,
  describe,
  DONE,
  GetIterator,
  GetMethod,
  hasKind,
  isNullish,
  isObject,
  IteratorClose,
  type IteratorRecord,
  IteratorStep,
  IteratorStepValue,
  IteratorToList,
  type JSObject,
  thrownValue,
  ToObject,
  typeError,
  unfitValueError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import { HOST_DEPTH_LIMIT } from '../../host-code/tiering.ts';
import { enumerateFromShape } from '../fast-for-in.ts';
import { ForInIterator, type KeyIterator } from '../for-in-iterator.ts';
import type { Frame } from '../frame.ts';
import { type Handlers, stash, unstash } from '../instruction.ts';
import { tryRelayIteration } from '../relays/coroutines.ts';
import { relayStarterFor } from '../relays/index.ts';
import { valuesOf } from './literals.ts';

/** GetIterator for synchronous iteration, with an error that names the expression. */
export function openIterator(frame: Frame, iterable: Value): IteratorRecord {
  return GetIterator(iterable, 'sync', () => unfitValueError(frame, iterable, 'iterable'));
}

const NO_KEYS: KeyIterator = { next: () => undefined };

function enumerateKeys(obj: JSObject): KeyIterator {
  // Fast path: the shape of an ordinary object without elements lists all its own keys.
  return enumerateFromShape(obj) ?? new ForInIterator(obj);
}

export const iterationOperations = {
  [Op.GetIterator](r, i, frame) {
    r[i.a] = stash(openIterator(frame, r[i.b]));
  },
  [Op.GetAsyncIterator](r, i) {
    r[i.a] = stash(GetIterator(r[i.b], 'async'));
  },
  [Op.IteratorNext](r, i, frame) {
    const record = unstash<IteratorRecord>(r[i.b]);
    const next = frame.depth >= HOST_DEPTH_LIMIT ? tryRelayIteration(frame, record) : undefined;
    if (next !== undefined) return next;
    const value = record.done ? DONE : IteratorStepValue(record);
    if (value === DONE) return i.next;
    r[i.a] = value;
    return i.target;
  },
  [Op.IteratorSkip](r, i) {
    const record = unstash<IteratorRecord>(r[i.a]);
    if (!record.done) IteratorStep(record);
  },
  [Op.IteratorRest](r, i) {
    const record = unstash<IteratorRecord>(r[i.b]);
    r[i.a] = CreateArrayFromList(record.done ? [] : IteratorToList(record));
  },
  [Op.IteratorClose](r, i) {
    const record = unstash<IteratorRecord>(r[i.a]);
    if (record.done) return;
    try {
      IteratorClose(record);
    } catch (caught) {
      if (!i.flag) throw caught;
      thrownValue(caught);
    }
  },
  [Op.IteratorCall](r, i, frame) {
    const { iterator, nextMethod } = unstash<IteratorRecord>(r[i.b]);
    const method = i.name === 'next' ? nextMethod : GetMethod(iterator, i.name);
    if (method === undefined && i.name !== 'next') return i.target;
    const args = valuesOf(r, i);
    if (hasKind(method, BuiltinFunctionKind)) {
      chargeSteps(1);
      const next = relayStarterFor(frame, method)?.(frame, method, iterator, args);
      if (next !== undefined) return next;
    }
    r[i.a] = Call(method, iterator, args);
    return i.next;
  },
  [Op.CheckIteratorResult](r, i) {
    const result = r[i.a];
    if (!isObject(result))
      throw typeError(`An iterator gave ${describe(result)} instead of a result object`);
  },

  [Op.EnumerateKeys](r, i) {
    const subject = r[i.b];
    r[i.a] = stash(isNullish(subject) ? NO_KEYS : enumerateKeys(ToObject(subject)));
  },
  [Op.NextKey](r, i) {
    const key = unstash<KeyIterator>(r[i.b]).next();
    r[i.a] = key;
    return key === undefined ? i.next : i.target;
  },
} satisfies Handlers;
