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
  hold,
  holding,
  holdPart,
  IfAbruptCloseIterators,
  isObject,
  IteratorClose,
  IteratorCloseAll,
  type IteratorRecord,
  IteratorStep,
  IteratorStepValue,
  type JSObject,
  OrdinaryObjectCreate,
  type PropertyDescriptor,
  type PropertyKey,
  Size,
  type ThrowCompletion,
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
  // 1. The list of inputs is not an object: throw a TypeError.
  if (!isObject(iterables)) throw typeError(`${describe(iterables)} is not an iterable object`);
  // 2. Check that the options are an object, or absent.
  const optionsObject = GetOptionsObject(options);
  // 3. Read the `mode` option.
  let mode = Get(optionsObject, 'mode');
  // 4. No mode is given: stop with the shortest input.
  if (mode === undefined) mode = 'shortest';
  // 5. The mode is none of the three known ones: throw a TypeError.
  if (mode !== 'shortest' && mode !== 'longest' && mode !== 'strict') throw badModeError(mode);
  // 6. There is no padding so far.
  let paddingOption: Value = undefined;
  // 7. The mode is "longest", the only one that pads.
  if (mode === 'longest') {
    // 7.a. Read the `padding` option.
    paddingOption = Get(optionsObject, 'padding');
    // 7.b. The padding is given but is not an object: throw a TypeError.
    if (paddingOption !== undefined && !isObject(paddingOption))
      throw badPaddingError(paddingOption);
  }
  // 8. Start a list of the inputs' iterators.
  const iters: IteratorRecord[] = hold([]);
  // 9. Start a list of the values that stand in for inputs which have run out.
  const padding: Value[] = hold([]);
  // 10. Open an iterator over the inputs.
  const inputIter = GetIterator(iterables, 'sync');
  // 11. No input has been asked for yet.
  let next: Value | Done = undefined;
  // 12. Open every input now.
  while (next !== DONE) {
    try {
      // 12.a. Get the next input.
      next = IteratorStepValue(inputIter);
    } catch (caught) {
      // 12.b. Getting the input threw: close the open inputs, and throw.
      IfAbruptCloseIterators(caught, iters);
    }
    // 12.c. There is another input.
    if (next !== DONE) {
      let iter: IteratorRecord;
      try {
        chargeBytes(Size.Entry);
        // 12.c.i. Open it. It may be an iterable or a bare iterator.
        iter = GetIteratorFlattenable(next, 'reject-primitives');
      } catch (caught) {
        // 12.c.ii. List what is open, with the iterator over the inputs to be closed last.
        const needClosing = [inputIter, ...iters];
        // 12.c.iii. Opening the input threw: close all of those, and throw.
        IfAbruptCloseIterators(caught, needClosing);
      }
      // 12.c.iv. Add its iterator to the list.
      iters.push(iter);
    }
  }
  // 13. Count the inputs.
  const iterCount = iters.length;
  // 14. The mode is "longest", so each input needs a padding value.
  if (mode === 'longest') {
    // 14.a. No padding was given.
    if (paddingOption === undefined) {
      // 14.a.i. Take each input in turn.
      for (let i = 0; i < iterCount; i++) {
        // 14.a.i.1. Pad this input with undefined.
        padding.push(undefined);
      }
    } else {
      let paddingIter: IteratorRecord;
      try {
        // 14.b.i. Open an iterator over the padding.
        paddingIter = GetIterator(paddingOption, 'sync');
      } catch (caught) {
        // 14.b.ii. Opening the padding threw: close the open inputs, and throw.
        IfAbruptCloseIterators(caught, iters);
      }
      // 14.b.iii. The padding may have values.
      let usingIterator = true;
      // 14.b.iv. Find a padding value for each input.
      for (let i = 0; i < iterCount; i++) {
        // 14.b.iv.1. The padding has not run out yet.
        if (usingIterator) {
          try {
            // 14.b.iv.1.a. Get its next value.
            next = IteratorStepValue(paddingIter);
          } catch (caught) {
            // 14.b.iv.1.b. Getting the padding value threw: close the open inputs, and throw.
            IfAbruptCloseIterators(caught, iters);
          }
          // 14.b.iv.1.c-14.b.iv.1.c.i. The padding has run out: ask it no more.
          if (next === DONE) usingIterator = false;
          // 14.b.iv.1.d.i. Pad this input with that value.
          else padding.push(next);
        }
        // 14.b.iv.2. The padding has run out: pad this input with undefined.
        if (!usingIterator) padding.push(undefined);
      }
      // 14.b.v. The padding may have more values than are needed.
      if (usingIterator) {
        try {
          // 14.b.v.1. Close the iterator over the padding.
          IteratorClose(paddingIter);
        } catch (caught) {
          // 14.b.v.2. Closing the padding threw: close the open inputs, and throw.
          IfAbruptCloseIterators(caught, iters);
        }
      }
    }
  }
  // 15. Define how the values of a round are packed.
  const finishResults = (results: Value[]): Value => {
    // 15.a. Make a new array of the round's values.
    return CreateArrayFromList(results);
  };
  holding(finishResults);
  // 16. Make the helper that steps the inputs together.
  return IteratorZip(iters, mode, padding, finishResults);
}

/**
 * Steps an object's iterables together, giving an object with the same keys for each round.
 * @spec 27.1.3.2.5 https://tc39.es/ecma262/#sec-iterator.zipkeyed
 */
export function Iterator_zipKeyed(_thisValue: Value, iterables: Value, options: Value): Value {
  // 1. What should hold the inputs is not an object: throw a TypeError.
  if (!isObject(iterables)) throw typeError(`${describe(iterables)} is not an object`);
  // 2. Check that the options are an object, or absent.
  const optionsObject = GetOptionsObject(options);
  // 3. Read the `mode` option.
  let mode = Get(optionsObject, 'mode');
  // 4. No mode is given: stop with the shortest input.
  if (mode === undefined) mode = 'shortest';
  // 5. The mode is none of the three known ones: throw a TypeError.
  if (mode !== 'shortest' && mode !== 'longest' && mode !== 'strict') throw badModeError(mode);
  // 6. There is no padding so far.
  let paddingOption: Value = undefined;
  // 7. The mode is "longest", the only one that pads.
  if (mode === 'longest') {
    // 7.a. Read the `padding` option.
    paddingOption = Get(optionsObject, 'padding');
    // 7.b. The padding is given but is not an object: throw a TypeError.
    if (paddingOption !== undefined && !isObject(paddingOption))
      throw badPaddingError(paddingOption);
  }
  // 8. Start a list of the inputs' iterators.
  const iters: IteratorRecord[] = hold([]);
  // 9. Start a list of the values that stand in for inputs which have run out.
  const padding: Value[] = hold([]);
  // 10. List the object's own keys, symbols included.
  const allKeys = iterables.internal_own_property_keys();
  // 11. Start a list of the keys that hold an input.
  const keys: PropertyKey[] = hold([]);
  // 12. Look at each key in turn.
  for (const key of allKeys) {
    let propertyDesc: PropertyDescriptor | undefined;
    try {
      chargeSteps(1);
      // 12.a. Look the property up, since an earlier getter may have deleted it.
      propertyDesc = iterables.internal_get_own_property(key);
    } catch (caught) {
      // 12.b. Looking up the property threw: close the open inputs, and throw.
      IfAbruptCloseIterators(caught, iters);
    }
    // 12.c. The property is there, and is enumerable.
    if (propertyDesc?.enumerable) {
      let value: Value;
      try {
        // 12.c.i. Read the property.
        value = Get(iterables, key);
      } catch (caught) {
        // 12.c.ii. Reading the property threw: close the open inputs, and throw.
        IfAbruptCloseIterators(caught, iters);
      }
      // 12.c.iii. Its value is not undefined, so it is an input.
      if (value !== undefined) {
        // 12.c.iii.1. Keep the key.
        keys.push(key);
        let iter: IteratorRecord;
        try {
          // 12.c.iii.2. Open the input. It may be an iterable or a bare iterator.
          iter = GetIteratorFlattenable(value, 'reject-primitives');
        } catch (caught) {
          // 12.c.iii.3. Opening the input threw: close the open inputs, and throw.
          IfAbruptCloseIterators(caught, iters);
        }
        // 12.c.iii.4. Add its iterator to the list.
        iters.push(iter);
      }
    }
  }
  // 13. Count the inputs.
  const iterCount = iters.length;
  // 14. The mode is "longest", so each input needs a padding value.
  if (mode === 'longest') {
    // 14.a. No padding was given.
    if (paddingOption === undefined) {
      // 14.a.i. Take each input in turn.
      for (let i = 0; i < iterCount; i++) {
        // 14.a.i.1. Pad this input with undefined.
        padding.push(undefined);
      }
    } else {
      // 14.b.i. Find a padding value for each input, by its key.
      for (const key of keys) {
        let value: Value;
        try {
          // 14.b.i.1. Read that property of the padding.
          value = Get(paddingOption, key);
        } catch (caught) {
          // 14.b.i.2. Reading the padding threw: close the open inputs, and throw.
          IfAbruptCloseIterators(caught, iters);
        }
        // 14.b.i.3. Pad this input with that value.
        padding.push(value);
      }
    }
  }
  // 15. Define how the values of a round are packed.
  const finishResults = (results: Value[]): Value => {
    // 15.a. Make an object with no prototype, so that no key is special.
    const obj = OrdinaryObjectCreate(null);
    // 15.b. Take the inputs in order.
    for (let i = 0; i < iterCount; i++) {
      // 15.b.i. Store the input's value under its key.
      CreateDataPropertyOrThrow(obj, keys[i], results[i]);
    }
    // 15.c. Return the object for this round.
    return obj;
  };
  holding(finishResults, keys);
  // 16. Make the helper that steps the inputs together.
  return IteratorZip(iters, mode, padding, finishResults);
}

function badModeError(mode: Value): ThrowCompletion {
  return typeError(`mode must be 'shortest', 'longest' or 'strict', but got ${describe(mode)}`);
}

function badPaddingError(padding: Value): ThrowCompletion {
  return typeError(`padding must be an object, but got ${describe(padding)}`);
}

function unevenError(): ThrowCompletion {
  return typeError('In strict mode all inputs must end together');
}

/**
 * Makes the helper that draws one value from each input in every round.
 * @spec 27.1.3.4.1 https://tc39.es/ecma262/#sec-iteratorzip
 */
function IteratorZip(
  iters: (IteratorRecord | null)[],
  mode: ZipMode,
  padding: readonly Value[],
  finishResults: (results: Value[]) => Value,
): JSObject {
  // 1. Count the inputs.
  const iterCount = iters.length;
  // 2. Keep track of the inputs that are open, which is all of them so far.
  const openIters = new Set(iters as IteratorRecord[]);
  // 3. Define how the rounds are produced.
  function* closure(): YieldingSteps {
    // 3.a. There are no inputs: end at once, rather than give empty rounds for ever.
    if (iterCount === 0) return;
    // 3.b. Produce one round after another.
    for (;;) {
      chargeSteps(iterCount);
      // 3.b.i. Start a list of this round's values.
      const results: Value[] = holdPart(0, []);
      // 3.b.iii. Take the inputs from left to right.
      for (let i = 0; i < iterCount; i++) {
        // 3.b.iii.1. Take this input's iterator.
        const iter = iters[i];
        let result: Value | Done;
        // 3.b.iii.2-3.b.iii.2.b. The input ran out in an earlier round: use its padding.
        if (iter === null) {
          result = padding[i];
        } else {
          let stepped: Value | Done;
          try {
            // 3.b.iii.3.a. Get the input's next value.
            stepped = IteratorStepValue(iter);
          } catch (caught) {
            // 3.b.iii.3.b. Getting the value threw.
            const failed = iter;
            // 3.b.iii.3.b.i. An input that has failed needs no closing.
            openIters.delete(failed);
            // 3.b.iii.3.b.ii. Close the other inputs, and throw.
            return IfAbruptCloseIterators(caught, [...openIters]);
          }
          // 3.b.iii.3.c. The input has answered.
          result = stepped;
          // 3.b.iii.3.d. The input has just run out.
          if (result === DONE) {
            // 3.b.iii.3.d.i. An input that has run out needs no closing.
            openIters.delete(iter);
            // 3.b.iii.3.d.ii-3.b.iii.3.d.ii.i. The mode is "shortest": close the other inputs, and end.
            if (mode === 'shortest') {
              return IteratorCloseAll([...openIters]);
              // 3.b.iii.3.d.iii. The mode is "strict", so all the inputs must end in this round.
            } else if (mode === 'strict') {
              // 3.b.iii.3.d.iii.i-3.b.iii.3.d.iii.i.i. An earlier input gave a value: close the rest, and throw a TypeError.
              if (i !== 0) return IteratorCloseAll([...openIters], unevenError());
              // 3.b.iii.3.d.iii.ii. Check each of the later inputs.
              for (let k = 1; k < iterCount; k++) {
                const later = iters[k]!;
                let answer: JSObject | Done;
                try {
                  // 3.b.iii.3.d.iii.ii.ii. Step the input, without reading its value.
                  answer = IteratorStep(later);
                } catch (caught) {
                  // 3.b.iii.3.d.iii.ii.iii. Stepping the input threw.
                  const failed = later;
                  // 3.b.iii.3.d.iii.ii.iii.i. An input that has failed needs no closing.
                  openIters.delete(failed);
                  // 3.b.iii.3.d.iii.ii.iii.ii. Close the other inputs, and throw.
                  return IfAbruptCloseIterators(caught, [...openIters]);
                }
                // 3.b.iii.3.d.iii.ii.iv. The input has answered.
                const open = answer;
                // 3.b.iii.3.d.iii.ii.v-3.b.iii.3.d.iii.ii.v.i. It has run out too, and needs no closing.
                if (open === DONE) openIters.delete(later);
                // 3.b.iii.3.d.iii.ii.vi.i. It is longer than the first: close what is open, and throw a TypeError.
                else return IteratorCloseAll([...openIters], unevenError());
              }
              // 3.b.iii.3.d.iii.iii. All the inputs ended together, so the helper ends.
              return;
            } else {
              // 3.b.iii.3.d.iv.ii. That was the last open input: end, with no round of padding alone.
              if (openIters.size === 0) return;
              // 3.b.iii.3.d.iv.iii. Ask this input no more.
              iters[i] = null;
              // 3.b.iii.3.d.iv.iv. Use its padding in place of a value.
              result = padding[i];
            }
          }
        }
        // 3.b.iii.4. Add the value to the round.
        results.push(result);
      }
      // 3.b.iv. Pack the round's values into an array or an object.
      const finished = finishResults(results);
      // 3.b.v. Yield the round.
      const completion = yield finished;
      // 3.b.vi. The consumer has stopped: close the open inputs, and end.
      if (completion === CompletionType.Return) return IteratorCloseAll([...openIters]);
    }
  }
  // 4. Make an iterator helper that runs those steps on demand.
  const gen = createIteratorHelper(closure, [iters, padding, finishResults]);
  // 5. If it is closed before it starts, it closes every input.
  gen.data.underlyingIterators = [...openIters];
  // 6. Return the helper.
  return gen;
}
