// V8 takes a field to be constant, or never to hold an integer, until a write shows otherwise. It then
// throws away all the optimized code that has touched the field. These fields are first written so
// only when a program is well under way, which is the worst time, so they are written once beforehand.
import type { CompiledFunction } from '../../abstract-ops/index.ts';
import { Frame } from './interpreter/frame.ts';
import type { Routine } from './interpreter/routine.ts';

function writeAndRestore<Sample extends object>(
  sample: Sample,
  values: { [Field in keyof Sample]?: unknown },
): void {
  const before = { ...sample };
  Object.assign(sample, values);
  for (const field of Object.keys(values) as (keyof Sample)[]) sample[field] = before[field];
}

/** @param func A function that has been called, in a realm where nothing is running. */
export function announceChangingFields(func: CompiledFunction): void {
  const routine = func.data.code as Routine;
  const frame = new Frame(null, 0, func, routine, [undefined], func.data.environment, undefined);
  const other = {};
  writeAndRestore(frame, { registers: [undefined], shown: other, args: other });
  writeAndRestore(routine.entry!, { constant: 1, failures: 1, table: other, learnt: other });
  writeAndRestore(func.data, { homeObject: other, instanceElements: other, instanceCache: other });
  writeAndRestore(func.shape, {
    unusedSlots: 1,
    extensible: false,
    sparse: true,
    queue: other,
    sizeToReview: 1,
    enumerableKeys: other,
  });
  writeAndRestore(routine, {
    call: () => undefined,
    construct: () => undefined,
    hostCode: other,
    hostParts: other,
    shared: other,
    missesLeft: 1,
    exitsLeft: 1,
    remakes: 1,
  });
}
