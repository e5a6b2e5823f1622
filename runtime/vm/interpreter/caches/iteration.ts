import {
  chargeBytes,
  denseElementsOf,
  DONE,
  type IteratorRecord,
  MISS,
  Size,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import {
  peekIterable,
  tryOpenArrayIterator,
  tryStepIterator,
} from '../../../builtins/27-control-abstraction/27.1-iteration/fast-iteration.ts';
import { type Handlers, stash, unstash } from '../instruction.ts';
import { iterationOperations } from '../operations/iteration.ts';
import { literalOperations } from '../operations/literals.ts';
import { tryRelayIteration } from '../relays/coroutines.ts';

export const cachedIteration = {
  [Op.GetIterator](r, i, frame) {
    const record = tryOpenArrayIterator(r[i.b]);
    if (record === undefined) return iterationOperations[Op.GetIterator](r, i, frame);
    r[i.a] = stash(record);
  },
  [Op.IteratorNext](r, i, frame) {
    const record = unstash<IteratorRecord>(r[i.b]);
    const next = tryRelayIteration(frame, record);
    if (next !== undefined) return next;
    const value = record.done ? DONE : tryStepIterator(record);
    if (value === MISS) return iterationOperations[Op.IteratorNext](r, i, frame);
    if (value === DONE) return i.next;
    r[i.a] = value;
    return i.target;
  },
  [Op.AppendSpread](r, i, frame) {
    const target = denseElementsOf(r[i.a]);
    const elements = target && peekIterable(r[i.b]);
    if (!target || !elements) return literalOperations[Op.AppendSpread](r, i, frame);
    // Read once: damaged code may spread an array into itself.
    const { length } = elements;
    chargeBytes(Size.AddedValue * length);
    for (let index = 0; index < length; index++) target.push(elements[index]);
  },
} satisfies Handlers;
