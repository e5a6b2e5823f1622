// Waiting and notifying, within a thread and between threads. waiter-lists.ts keeps the queues.
import {
  AgentCanSuspend,
  AgentSignifier,
  Call,
  cancelTimeoutJob,
  chargeBytes,
  chargeSteps,
  CreateDataPropertyOrThrow,
  currentRealm,
  type DataBlock,
  GetFunctionRealm,
  GetValueFromBuffer,
  HostEnqueueGenericJob,
  HostEnqueueTimeoutJob,
  incompatibleReceiverError,
  intrinsic,
  IsSharedArrayBuffer,
  type JSObject,
  OrdinaryObjectCreate,
  Size,
  ToBigInt64,
  ToInt32,
  ToNumber,
  TypedArrayElementType,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  NewPromiseCapability,
  type PromiseCapability,
} from '../../27-control-abstraction/index.ts';
import { ValidateAtomicAccess, ValidateIntegerTypedArray } from './25.4.3-atomic-access.ts';
import {
  sleep,
  type Waiter,
  type WaiterList,
  type WaiterRecord,
  waiterStoreOf,
  type WaitResult,
} from './waiter-lists.ts';

/** A blocked agent wakes this often to pay for its time, so that the embedder can stop it. */
const SLEEP_SLICE_MILLISECONDS = 10;
const STEPS_PER_MILLISECOND = 50_000;

/**
 * Finds the waiters on one location of shared memory.
 * @spec 25.4.3.5 https://tc39.es/ecma262/#sec-getwaiterlist
 */
export function GetWaiterList(block: DataBlock, i: number): WaiterList {
  // 2. Made on first use.
  return waiterStoreOf(block).listAt(i);
}

/**
 * Runs steps between entering and leaving a list's critical section.
 * @spec 25.4.3.6 https://tc39.es/ecma262/#sec-entercriticalsection
 * @spec 25.4.3.7 https://tc39.es/ecma262/#sec-leavecriticalsection
 */
export function inCriticalSection<Result>(waiterList: WaiterList, steps: () => Result): Result {
  const { table } = waiterList.store;
  // 2-4. One lock serves a block's lists. Agents on one thread take turns already, and need none.
  table?.lock();
  try {
    return steps();
  } finally {
    table?.unlock();
  }
}

/**
 * Joins the queue.
 * @spec 25.4.3.8 https://tc39.es/ecma262/#sec-addwaiter
 */
function AddWaiter(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 3-4. At the back.
  chargeBytes(Size.Job);
  waiterList.add(waiterRecord);
}

/**
 * Leaves the queue, on timing out.
 * @spec 25.4.3.9 https://tc39.es/ecma262/#sec-removewaiter
 */
function RemoveWaiter(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 3-4. From wherever it stands.
  waiterList.delete(waiterRecord);
}

/**
 * Takes up to `count` waiters off the queue, to be notified.
 * @spec 25.4.3.10 https://tc39.es/ecma262/#sec-removewaiters
 */
export function RemoveWaiters(waiterList: WaiterList, count: number): Waiter[] {
  // 2-6. From the front, in the order in which they came.
  const waiters = waiterList.take(count);
  // Other threads are woken here, all at once, so that a stop cannot leave some of them asleep.
  if (waiters.includes('elsewhere')) waiterList.store.table!.announce();
  return waiters;
}

/**
 * Blocks the thread until the waiter is notified or its time is up.
 * @spec 25.4.3.11 https://tc39.es/ecma262/#sec-suspendthisagent
 */
function SuspendThisAgent(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 3-7. The time is counted off rather than read, since the embedder's clock may stand still.
  let remaining = waiterRecord.timeout;
  try {
    for (; remaining > 0 && waiterList.has(waiterRecord); remaining -= SLEEP_SLICE_MILLISECONDS) {
      const slice = Math.min(remaining, SLEEP_SLICE_MILLISECONDS);
      chargeSteps(Math.ceil(slice * STEPS_PER_MILLISECOND));
      waiterList.sleep(waiterRecord, slice);
    }
  } finally {
    // 8-9. Still queued means not notified. It leaves also if the embedder stops the program.
    if (waiterList.has(waiterRecord)) waiterRecord.result = 'timed-out';
    RemoveWaiter(waiterList, waiterRecord);
  }
}

/** A web page's main thread may not. */
function hostCanSleep(): boolean {
  try {
    sleep(0);
    return true;
  } catch {
    return false;
  }
}

/**
 * Ends a wait.
 * @spec 25.4.3.12 https://tc39.es/ecma262/#sec-notifywaiter
 */
export function NotifyWaiter(_waiterList: WaiterList, waiterRecord: Waiter): void {
  // 2-2.a. RemoveWaiters has woken its thread, which does the rest for asynchronous waiters too.
  if (waiterRecord === 'elsewhere' || waiterRecord.promiseCapability === 'blocking') return;
  const { agentSignifier, promiseCapability, result, timeoutJob } = waiterRecord;
  // The embedder need not stay around for it.
  if (timeoutJob !== undefined) cancelTimeoutJob(timeoutJob);
  if (AgentSignifier() === agentSignifier) {
    // 3-3.b. Our own promise can be resolved at once.
    Call(promiseCapability.resolve, undefined, [result]);
  } else {
    // 4-5. Another agent has to resolve its own.
    EnqueueResolveInAgentJob(promiseCapability, result);
  }
}

/**
 * Has the agent that owns a promise resolve it.
 * @spec 25.4.3.13 https://tc39.es/ecma262/#sec-enqueueresolveinagentjob
 */
function EnqueueResolveInAgentJob(
  promiseCapability: PromiseCapability,
  resolution: WaitResult,
): void {
  // 1-1.c. To be run over there.
  const resolveJob = (): void => {
    Call(promiseCapability.resolve, undefined, [resolution]);
  };
  // 2. The realm leads to the agent.
  const realmInTargetAgent = GetFunctionRealm(promiseCapability.resolve);
  // 4-5. It runs when that agent next takes up its jobs.
  HostEnqueueGenericJob(resolveJob, realmInTargetAgent);
}

/**
 * Waits to be notified, provided that an element still has the value that the caller saw.
 * @spec 25.4.3.14 https://tc39.es/ecma262/#sec-dowait
 */
export function DoWait(
  mode: 'sync' | 'async',
  array: Value,
  index: Value,
  value: Value,
  timeout: Value,
): Value {
  // 1. Int32Array or BigInt64Array.
  const taRecord = ValidateIntegerTypedArray(array, true);
  const ta = taRecord.object;
  // 2-3. Nobody else could change it. Shared memory also never shrinks, so one check will do.
  const buffer = ta.data.viewedArrayBuffer;
  if (!IsSharedArrayBuffer(buffer))
    throw incompatibleReceiverError(ta, 'view of a SharedArrayBuffer');
  // 4. Waiters are filed by offset, so different views can meet.
  const byteIndexInBuffer = ValidateAtomicAccess(taRecord, index);
  // 5-7. Wrapped as the element would be.
  const expected = ta.data.contentType === 'bigint' ? ToBigInt64(value) : ToInt32(value);
  // 8. In milliseconds.
  const timeoutNumber = ToNumber(timeout);
  // 9-11. Left out, it is for ever.
  const realTimeout = Number.isNaN(timeoutNumber) ? Infinity : Math.max(timeoutNumber, 0);
  // 12. Even if it would not have had to wait.
  if (mode === 'sync' && !(AgentCanSuspend() && hostCanSleep())) {
    throw typeError('Atomics.wait may not block this thread; use Atomics.waitAsync');
  }
  // 13-14. The queue for this location.
  const waiterList = GetWaiterList(buffer.data.block!, byteIndexInBuffer);
  // 15-16.b. The object for an asynchronous result is made last.
  const promiseCapability =
    mode === 'sync' ? 'blocking' : NewPromiseCapability(intrinsic('%Promise%'));
  // 17. No notification can slip in between comparing and joining the queue.
  return inCriticalSection(waiterList, () => {
    // 18-19. What is there now.
    const witness = GetValueFromBuffer(
      buffer,
      byteIndexInBuffer,
      TypedArrayElementType(ta),
      true,
      'seq-cst',
    );
    // 20-20.e. It has changed already.
    if (expected !== witness) return mode === 'sync' ? 'not-equal' : asyncResult('not-equal');
    // 21-21.e. Polling needs no promise.
    if (realTimeout === 0 && mode === 'async') return asyncResult('timed-out');
    // 22-27. We add no slack. Its result stands unless it times out.
    const waiterRecord: WaiterRecord = {
      agentSignifier: AgentSignifier(),
      promiseCapability,
      timeout: realTimeout,
      result: 'ok',
    };
    // 28. From here on `notify` finds it.
    AddWaiter(waiterList, waiterRecord);
    // 29-29.a. Jobs do not run meanwhile.
    if (promiseCapability === 'blocking') SuspendThisAgent(waiterList, waiterRecord);
    // 30-30.a. An endless wait needs no timer.
    else if (realTimeout !== Infinity) EnqueueAtomicsWaitAsyncTimeoutJob(waiterList, waiterRecord);
    // 31-32. The wait is over.
    if (promiseCapability === 'blocking') return waiterRecord.result;
    // 33-35. Or has only begun, and another thread may end it.
    waiterList.store.watch(NotifyWaiter);
    return asyncResult(promiseCapability.promise);
  });
}

/** What `Atomics.waitAsync` returns: the outcome if it is known, or else a promise of it. */
function asyncResult(value: string | JSObject): JSObject {
  const resultObj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  CreateDataPropertyOrThrow(resultObj, 'async', typeof value !== 'string');
  CreateDataPropertyOrThrow(resultObj, 'value', value);
  return resultObj;
}

/**
 * Arranges for an asynchronous wait to give up in time.
 * @spec 25.4.3.15 https://tc39.es/ecma262/#sec-enqueueatomicswaitasynctimeoutjob
 */
function EnqueueAtomicsWaitAsyncTimeoutJob(
  waiterList: WaiterList,
  waiterRecord: WaiterRecord,
): void {
  // 1. It races with `notify`.
  const timeoutJob = (): void =>
    // 1.a. So it takes its turn.
    inCriticalSection(waiterList, () => {
      // 1.b. Lost: it was notified first.
      if (!waiterList.has(waiterRecord)) return;
      // 1.b.i-1.b.iii. The time has come.
      waiterRecord.result = 'timed-out';
      // 1.b.iv. So `notify` no longer counts it.
      RemoveWaiter(waiterList, waiterRecord);
      // 1.b.v-1.d. A timeout fulfils the promise too.
      NotifyWaiter(waiterList, waiterRecord);
    });
  // 2-5. The wait has just begun, so all of its time is left.
  waiterRecord.timeoutJob = HostEnqueueTimeoutJob(timeoutJob, currentRealm(), waiterRecord.timeout);
}
