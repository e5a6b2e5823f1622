import { loadNodeModule } from './node-modules.ts';

/** A full collection, for `$262.gc`. */
export function collectGarbage(): void {
  const { runInNewContext } = loadNodeModule('node:vm');
  // V8 holds on to the targets of its WeakRefs until a microtask queue is emptied, which a
  // synchronous run never does. The engine keeps the ones that the guest may still count on.
  runInNewContext('', {}, { microtaskMode: 'afterEvaluate' });
  // V8 gives its `gc` function only to contexts that are made after the flag is set.
  loadNodeModule('node:v8').setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}
