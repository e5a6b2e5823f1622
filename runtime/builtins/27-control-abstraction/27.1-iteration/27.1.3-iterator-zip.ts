import {
  chargeBytes,
  chargeSteps,
  CompletionType,
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  describe,
  DONE,
  type Done,
  Get,
  GetIterator,
  GetIteratorFlattenable,
  GetOptionsObject,
  IfAbruptCloseIterators,
  isObject,
  IteratorClose,
  IteratorCloseAll,
  type IteratorRecord,
  IteratorStep,
  IteratorStepValue,
  type JSObject,
  OrdinaryObjectCreate,
  type PropertyKey,
  Size,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import type { YieldingSteps } from '../coroutines.ts';
import { createIteratorHelper } from './27.1.2-iterator-helper-objects.ts';

/** What happens when one input runs out before the others. */
type ZipMode = 'shortest' | 'longest' | 'strict';

/**
 * Steps a list of iterables together, giving an array for each round.
 * @spec 27.1.3.2.4 https://tc39.es/ecma262/#sec-iterator.zip
 */
export function Iterator_zip(_thisValue: Value, iterables: Value, options: Value): Value {
  // 1. Not even a string.
  if (!isObject(iterables)) throw typeError(`${describe(iterables)} is not an iterable object`);
  // 2-7. Before anything is opened.
  const { mode, paddingOption } = readZipOptions(options);
  // 8-9. The two run parallel.
  const iters: IteratorRecord[] = [];
  const padding: Value[] = [];
  // 10. The iterator over the inputs.
  const inputIter = GetIterator(iterables, 'sync');
  // 11. It has not been asked yet.
  let next: Value | Done;
  // 12. Every input is opened now.
  for (;;) {
    try {
      // 12.a. The next input.
      next = IteratorStepValue(inputIter);
    } catch (caught) {
      // 12.b. It failed by itself, so only the inputs are closed.
      IfAbruptCloseIterators(caught, iters);
    }
    // 12.c. That was all of them.
    if (next === DONE) break;
    try {
      // 12.c.i. An iterable or a bare iterator.
      chargeBytes(Size.Entry);
      iters.push(GetIteratorFlattenable(next, 'reject-primitives'));
    } catch (caught) {
      // 12.c.ii-12.c.iv. Here the outer iterator is closed too, last of all.
      IfAbruptCloseIterators(caught, [inputIter, ...iters]);
    }
  }
  // 13-14.a.i.1. A missing entry of `padding` reads as `undefined`.
  if (paddingOption !== undefined) {
    try {
      // 14.b.i-14.b.ii. A failure anywhere in here closes the inputs.
      const paddingIter = GetIterator(paddingOption, 'sync');
      // 14.b.iii-14.b.iv.2. One value for each input, or as many as it has.
      let usingIterator = true;
      while (usingIterator && padding.length < iters.length) {
        next = IteratorStepValue(paddingIter);
        if (next === DONE) usingIterator = false;
        else padding.push(next);
      }
      // 14.b.v-14.b.v.2. It may be endless.
      if (usingIterator) IteratorClose(paddingIter);
    } catch (caught) {
      IfAbruptCloseIterators(caught, iters);
    }
  }
  // 15-16. A new array for each round.
  return IteratorZip(iters, mode, padding, (results) => CreateArrayFromList(results));
}

/**
 * Steps an object's iterables together, giving an object with the same keys for each round.
 * @spec 27.1.3.2.5 https://tc39.es/ecma262/#sec-iterator.zipkeyed
 */
export function Iterator_zipKeyed(_thisValue: Value, iterables: Value, options: Value): Value {
  // 1. Its properties are the inputs.
  if (!isObject(iterables)) throw typeError(`${describe(iterables)} is not an object`);
  // 2-7. Before anything is opened.
  const { mode, paddingOption } = readZipOptions(options);
  // 8-9. The two run parallel.
  const iters: IteratorRecord[] = [];
  const padding: Value[] = [];
  // 10. Symbols included.
  const allKeys = iterables.internal_own_property_keys();
  // 11. Those that turn out to hold an input.
  const keys: PropertyKey[] = [];
  try {
    // 12. A failure anywhere in here closes the inputs opened so far.
    for (const key of allKeys) {
      chargeSteps(1);
      // 12.a-12.b. An earlier getter may have deleted it.
      const propertyDesc = iterables.internal_get_own_property(key);
      // 12.c. The properties that a spread would copy.
      if (!propertyDesc?.enumerable) continue;
      // 12.c.i-12.c.ii. Can run a getter.
      const value = Get(iterables, key);
      // 12.c.iii. As good as absent.
      if (value === undefined) continue;
      // 12.c.iii.1-12.c.iii.4. An iterable or a bare iterator.
      keys.push(key);
      iters.push(GetIteratorFlattenable(value, 'reject-primitives'));
    }
    // 13-14.a.i.1. A missing entry of `padding` reads as `undefined`.
    if (paddingOption !== undefined) {
      // 14.b.i-14.b.i.3. Matched by key, and read once, now.
      for (const key of keys) padding.push(Get(paddingOption, key));
    }
  } catch (caught) {
    IfAbruptCloseIterators(caught, iters);
  }
  // 15. A new object for each round.
  const finishResults = (results: Value[]): Value => {
    // 15.a. No prototype, so no key is special.
    const obj = OrdinaryObjectCreate(null);
    // 15.b-15.b.i. In the order of the input.
    keys.forEach((key, i) => CreateDataPropertyOrThrow(obj, key, results[i]));
    // 15.c. The round's value.
    return obj;
  };
  // 16. The rest is as for `zip`.
  return IteratorZip(iters, mode, padding, finishResults);
}

/** There is a `paddingOption` only in the mode that uses it. */
function readZipOptions(value: Value): { mode: ZipMode; paddingOption: JSObject | undefined } {
  const options = GetOptionsObject(value);
  let mode = Get(options, 'mode');
  if (mode === undefined) mode = 'shortest';
  if (mode !== 'shortest' && mode !== 'longest' && mode !== 'strict') {
    throw typeError(`mode must be 'shortest', 'longest' or 'strict', but got ${describe(mode)}`);
  }
  const paddingOption = mode === 'longest' ? Get(options, 'padding') : undefined;
  if (paddingOption !== undefined && !isObject(paddingOption)) {
    throw typeError(`padding must be an object, but got ${describe(paddingOption)}`);
  }
  return { mode, paddingOption };
}

/**
 * Makes the helper that draws one value from each input in every round.
 * @spec 27.1.3.4.1 https://tc39.es/ecma262/#sec-iteratorzip
 */
function IteratorZip(
  iters: IteratorRecord[],
  mode: ZipMode,
  padding: readonly Value[],
  finishResults: (results: Value[]) => Value,
): JSObject {
  // 1. Fixed from here on.
  const iterCount = iters.length;
  // 2. A record is marked done just when the spec takes it off this list: it ran out, or failed.
  const openIters = (): IteratorRecord[] => iters.filter((iter) => !iter.done);
  let openCount = iterCount;
  const failUneven = (): never =>
    IfAbruptCloseIterators(typeError('In strict mode all inputs must end together'), openIters());
  // 3. One round for each `next`.
  function* closure(): YieldingSteps {
    // 3.a. Otherwise it would give empty rounds for ever.
    if (iterCount === 0) return;
    // 3.b. Until the mode says to stop.
    for (;;) {
      chargeSteps(iterCount);
      // 3.b.i. This round's values.
      const results: Value[] = [];
      // 3.b.iii. Left to right.
      for (let i = 0; i < iterCount; i++) {
        // 3.b.iii.1-3.b.iii.2.b. One that has run out is not asked again.
        const iter = iters[i];
        let result: Value | Done = padding[i];
        if (!iter.done) {
          try {
            // 3.b.iii.3.a. Marks it as done if it fails.
            result = IteratorStepValue(iter);
          } catch (caught) {
            // 3.b.iii.3.b-3.b.iii.3.c. So only the others are closed.
            IfAbruptCloseIterators(caught, openIters());
          }
        }
        // 3.b.iii.3.d. It has run out in this round.
        if (result === DONE) {
          // 3.b.iii.3.d.i. It needs no closing.
          openCount--;
          // 3.b.iii.3.d.ii-3.b.iii.3.d.ii.i. The values already drawn in this round are dropped.
          if (mode === 'shortest') return IteratorCloseAll(openIters());
          // 3.b.iii.3.d.iii. All the others must end in this round too.
          if (mode === 'strict') {
            // 3.b.iii.3.d.iii.i-3.b.iii.3.d.iii.i.i. An earlier one did not.
            if (i !== 0) failUneven();
            // 3.b.iii.3.d.iii.ii. Try the later ones.
            for (let k = 1; k < iterCount; k++) {
              let open: JSObject | Done;
              try {
                // 3.b.iii.3.d.iii.ii.ii. The value is not read.
                open = IteratorStep(iters[k]);
              } catch (caught) {
                // 3.b.iii.3.d.iii.ii.iii-3.b.iii.3.d.iii.ii.iv. Only the others are closed.
                return IfAbruptCloseIterators(caught, openIters());
              }
              // 3.b.iii.3.d.iii.ii.v-3.b.iii.3.d.iii.ii.vi.i. This one is longer.
              if (open !== DONE) failUneven();
            }
            // 3.b.iii.3.d.iii.iii. A clean end.
            return;
          }
          // 3.b.iii.3.d.iv.ii. There is no round of padding alone.
          if (openCount === 0) return;
          // 3.b.iii.3.d.iv.iii-3.b.iii.3.d.iv.iv. From now on its padding stands in.
          result = padding[i];
        }
        // 3.b.iii.4. At the input's position.
        results.push(result);
      }
      // 3.b.iv-3.b.v. As an array, or as an object.
      const completion = yield finishResults(results);
      // 3.b.vi. The consumer has stopped.
      if (completion === CompletionType.Return) return IteratorCloseAll(openIters());
    }
  }
  // 4-6. The list is used only before the first round, when all are open.
  return createIteratorHelper(closure, iters);
}
