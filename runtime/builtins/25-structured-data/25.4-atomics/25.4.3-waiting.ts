// Waiting and notifying, within a thread and between threads. waiter-lists.ts keeps the queues.
import {
  AgentCanSuspend,
  AgentSignifier,
  Assert,
  Call,
  cancelTimeoutJob,
  chargeBytes,
  chargeSteps,
  CreateDataPropertyOrThrow,
  currentRealm,
  type DataBlock,
  GetFunctionRealm,
  GetValueFromBuffer,
  holding,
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
  // 2. Return the queue of waiters on this offset of the memory, making it on first use.
  return waiterStoreOf(block).listAt(i);
}

/**
 * Keeps other agents away from a list. One lock serves all the lists of a block.
 * @spec 25.4.3.6 https://tc39.es/ecma262/#sec-entercriticalsection
 */
export function EnterCriticalSection(waiterList: WaiterList): void {
  // 2. Wait for the lock and take it. Agents on one thread take turns already, and need none.
  waiterList.store.table?.lock();
  waiterList.isEntered = true;
  // 3-3.g. Host: taking the lock is an atomic operation, which shows this agent what the last holder wrote.
}

/**
 * Lets other agents at a list again.
 * @spec 25.4.3.7 https://tc39.es/ecma262/#sec-leavecriticalsection
 */
export function LeaveCriticalSection(waiterList: WaiterList): void {
  Assert(waiterList.isEntered);
  // 2-7. Host: releasing the lock is an atomic operation, which shows the next holder what this agent wrote.
  // 8. Release the lock.
  waiterList.isEntered = false;
  waiterList.store.table?.unlock();
}

/** Runs steps that begin inside a critical section and leave it. If they are stopped, it leaves for them. */
export function inCriticalSection<Result>(waiterList: WaiterList, steps: () => Result): Result {
  try {
    return steps();
  } finally {
    if (waiterList.isEntered) LeaveCriticalSection(waiterList);
  }
}

/**
 * Joins the queue.
 * @spec 25.4.3.8 https://tc39.es/ecma262/#sec-addwaiter
 */
function AddWaiter(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 3. Add the waiter at the back of the queue.
  chargeBytes(Size.Job);
  waiterList.add(waiterRecord);
}

/**
 * Leaves the queue, on timing out.
 * @spec 25.4.3.9 https://tc39.es/ecma262/#sec-removewaiter
 */
function RemoveWaiter(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 3. Take the waiter out of the queue, wherever it stands.
  waiterList.delete(waiterRecord);
}

/**
 * Takes up to `count` waiters off the queue, to be notified.
 * @spec 25.4.3.10 https://tc39.es/ecma262/#sec-removewaiters
 */
export function RemoveWaiters(waiterList: WaiterList, count: number): Waiter[] {
  Assert(waiterList.isEntered);
  // 2-5. Take waiters from the front of the queue, until there are enough or none are left.
  const waiters = waiterList.take(count);
  // Other threads are woken here, all at once, so that a stop cannot leave some of them asleep.
  if (waiters.includes('elsewhere')) waiterList.store.table!.announce();
  // 6. Return them, in the order in which they began to wait.
  return waiters;
}

/**
 * Blocks the thread until the waiter is notified or its time is up.
 * @spec 25.4.3.11 https://tc39.es/ecma262/#sec-suspendthisagent
 */
function SuspendThisAgent(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 3-7. Unlock the queue and sleep until notified or out of time. Time is counted off, as the embedder's clock may stand still.
  let remaining = waiterRecord.timeout;
  try {
    for (; remaining > 0 && waiterList.has(waiterRecord); remaining -= SLEEP_SLICE_MILLISECONDS) {
      const slice = Math.min(remaining, SLEEP_SLICE_MILLISECONDS);
      chargeSteps(Math.ceil(slice * STEPS_PER_MILLISECOND));
      waiterList.sleep(waiterRecord, slice);
    }
  } finally {
    // 8. Go on with the queue locked again. A waiter that is still in it was not notified, and leaves it now.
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
  // 2. The waiter is blocked, or belongs to another thread.
  if (waiterRecord === 'elsewhere' || waiterRecord.promiseCapability === 'blocking') {
    // 2.a. Host: its thread was woken when it was taken off the queue, and does the rest.
    return;
  }
  const { agentSignifier, result, timeoutJob } = waiterRecord;
  // The embedder need not stay around for it.
  if (timeoutJob !== undefined) cancelTimeoutJob(timeoutJob);
  // 3. The waiter is an asynchronous one of this agent.
  if (AgentSignifier() === agentSignifier) {
    // 3.a. Take the promise that it is waiting with.
    const { promiseCapability } = waiterRecord;
    // 3.b. Resolve the promise at once with the outcome.
    Call(promiseCapability.resolve, undefined, [result]);
  } else {
    // 4.a. Queue a job for the waiter's own agent to resolve its promise.
    EnqueueResolveInAgentJob(waiterRecord.promiseCapability, result);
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
  // 1. Define a job for the agent that owns the promise.
  const resolveJob = (): void => {
    // 1.b-1.c. Resolve the promise with the outcome of the wait.
    Call(promiseCapability.resolve, undefined, [resolution]);
  };
  // 2. Find the promise's realm, which leads to its agent.
  const realmInTargetAgent = GetFunctionRealm(promiseCapability.resolve);
  // 4. Queue the job, to run when that agent next takes up its jobs.
  HostEnqueueGenericJob(holding(resolveJob, promiseCapability), realmInTargetAgent);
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
  // 1. Throw a TypeError unless the array is a usable Int32Array or BigInt64Array.
  const taRecord = ValidateIntegerTypedArray(array, true);
  const ta = taRecord.object;
  // 2. Take the array's buffer.
  const buffer = ta.data.viewedArrayBuffer;
  // 3. The buffer is not shared, so no other agent could change it: throw a TypeError.
  if (!IsSharedArrayBuffer(buffer))
    throw incompatibleReceiverError(ta, 'view of a SharedArrayBuffer');
  // 4. Check the index and find its offset in the buffer, which is what waiters are filed by.
  const byteIndexInBuffer = ValidateAtomicAccess(taRecord, index);
  // 5. Find out which of the two kinds of array it is.
  const { type } = ta.data.row;
  let expected: number | bigint;
  // 6. It is a BigInt64Array: convert the expected value to a 64-bit BigInt.
  if (type === 'bigint64') expected = ToBigInt64(value);
  // 7. It is an Int32Array: convert the expected value to a 32-bit integer.
  else expected = ToInt32(value);
  // 8. Convert the timeout to a Number of milliseconds.
  const timeoutNumber = ToNumber(timeout);
  let realTimeout: number;
  // 9. The timeout is NaN, as when it is left out, or Infinity: wait for ever.
  if (Number.isNaN(timeoutNumber) || timeoutNumber === Infinity) realTimeout = Infinity;
  // 10. The timeout is -Infinity: do not wait at all.
  else if (timeoutNumber === -Infinity) realTimeout = 0;
  // 11. The timeout is finite: use it, treating a negative one as 0.
  else realTimeout = Math.max(timeoutNumber, 0);
  // 12. The wait would block a thread that may not block: throw a TypeError, whatever the element holds.
  if (mode === 'sync' && !(AgentCanSuspend() && hostCanSleep())) {
    throw typeError('Atomics.wait may not block this thread; use Atomics.waitAsync');
  }
  // 13. Take the buffer's memory.
  const block = buffer.data.block!;
  // 14. Find the queue of waiters on this location.
  const waiterList = GetWaiterList(block, byteIndexInBuffer);
  let promiseCapability: PromiseCapability | 'blocking';
  let resultObj: JSObject | undefined;
  // 15. The wait is a blocking one.
  if (mode === 'sync') {
    // 15.a. Mark it as blocking, so that it needs no promise.
    promiseCapability = 'blocking';
    // 15.b. It needs no result object, as it returns a string.
    resultObj = undefined;
  } else {
    // 16.a. Make the promise that will tell how the wait ended.
    promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
    // 16.b. Make a plain object for the result.
    resultObj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  }
  // 17. Lock the queue, so that no other agent can join it, notify it or time out meanwhile.
  EnterCriticalSection(waiterList);
  return inCriticalSection(waiterList, () => {
    // 18. Look up the type of the array's elements.
    const elementType = TypedArrayElementType(ta);
    // 19. Read the element atomically.
    const witness = GetValueFromBuffer(buffer, byteIndexInBuffer, elementType, true, 'seq-cst');
    // 20. The element does not have the expected value, so there is nothing to wait for.
    if (expected !== witness) {
      // 20.a. Unlock the queue.
      LeaveCriticalSection(waiterList);
      // 20.b. The wait is a blocking one: return "not-equal".
      if (mode === 'sync') return 'not-equal';
      // 20.c. Mark the result as known at once.
      CreateDataPropertyOrThrow(resultObj!, 'async', false);
      // 20.d. Give the result the value "not-equal".
      CreateDataPropertyOrThrow(resultObj!, 'value', 'not-equal');
      // 20.e. Return the result object.
      return resultObj;
    }
    // 21. The wait is asynchronous and has no time to run, so it needs no promise.
    if (realTimeout === 0 && mode === 'async') {
      // 21.b. Unlock the queue.
      LeaveCriticalSection(waiterList);
      // 21.c. Mark the result as known at once.
      CreateDataPropertyOrThrow(resultObj!, 'async', false);
      // 21.d. Give the result the value "timed-out".
      CreateDataPropertyOrThrow(resultObj!, 'value', 'timed-out');
      // 21.e. Return the result object.
      return resultObj;
    }
    // 22. Identify the agent that is waiting.
    const thisAgent = AgentSignifier();
    // 23-25. Host: the waiter keeps its timeout rather than a time of day, and no slack is added.
    // 27. Make a record of the waiter. Its outcome is "ok" unless it times out.
    const waiterRecord: WaiterRecord = {
      agentSignifier: thisAgent,
      promiseCapability,
      timeout: realTimeout,
      result: 'ok',
    };
    // 28. Join the queue, where `Atomics.notify` will find the waiter.
    AddWaiter(waiterList, waiterRecord);
    // 29-29.a. The wait is a blocking one: sleep until notified or out of time.
    if (mode === 'sync') SuspendThisAgent(waiterList, waiterRecord);
    // 30-30.a. The asynchronous wait has a time limit: set a timer for it.
    else if (realTimeout !== Infinity) EnqueueAtomicsWaitAsyncTimeoutJob(waiterList, waiterRecord);
    // 31. Unlock the queue.
    LeaveCriticalSection(waiterList);
    // 32. The wait was a blocking one, and is over: return "ok" or "timed-out".
    if (promiseCapability === 'blocking') return waiterRecord.result;
    // Another thread may end the wait.
    waiterList.store.watch(NotifyWaiter);
    // 33. Mark the result as still to come.
    CreateDataPropertyOrThrow(resultObj!, 'async', true);
    // 34. Give the result the promise as its value.
    CreateDataPropertyOrThrow(resultObj!, 'value', promiseCapability.promise);
    // 35. Return the result object.
    return resultObj;
  });
}

/**
 * Arranges for an asynchronous wait to give up in time.
 * @spec 25.4.3.15 https://tc39.es/ecma262/#sec-enqueueatomicswaitasynctimeoutjob
 */
function EnqueueAtomicsWaitAsyncTimeoutJob(
  waiterList: WaiterList,
  waiterRecord: WaiterRecord,
): void {
  // 1. Define the job that ends the wait when its time is up.
  const timeoutJob = (): void => {
    // 1.a. Lock the queue, so that no other agent can join it, notify it or time out meanwhile.
    EnterCriticalSection(waiterList);
    inCriticalSection(waiterList, () => {
      // 1.b. The waiter is still in the queue, so nobody has notified it.
      if (waiterList.has(waiterRecord)) {
        // 1.b.i. Host: its timer has run this job, so the clock is not read.
        // 1.b.iii. Record that the wait timed out.
        waiterRecord.result = 'timed-out';
        // 1.b.iv. Take the waiter out of the queue, so that `Atomics.notify` no longer counts it.
        RemoveWaiter(waiterList, waiterRecord);
        // 1.b.v. Fulfil the waiter's promise with that outcome.
        NotifyWaiter(waiterList, waiterRecord);
      }
      // 1.c-1.d. Unlock the queue.
      LeaveCriticalSection(waiterList);
    });
  };
  // 2. Host: the wait has just begun and all of its time is left, so the clock is not read.
  // 3. Take the current realm, in which the job will run.
  const realm = currentRealm();
  // 4. Ask the host to run the job once the timeout has passed.
  waiterRecord.timeoutJob = HostEnqueueTimeoutJob(
    holding(timeoutJob, waiterRecord),
    realm,
    waiterRecord.timeout,
  );
}
