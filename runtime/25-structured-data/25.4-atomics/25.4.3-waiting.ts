// Waiting and notifying. All the agents that can reach a block run on one host thread, so while one
// of them blocks in `Atomics.wait`, no other can run to notify it: such a wait can only time out.
import {
  agent,
  AgentCanSuspend,
  AgentSignifier,
  Call,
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
} from '../../../abstract-ops/index.ts';
import {
  NewPromiseCapability,
  type PromiseCapability,
} from '../../27-control-abstraction/index.ts';
import { ValidateAtomicAccess, ValidateIntegerTypedArray } from './25.4.3-atomic-access.ts';

type WaitResult = 'ok' | 'timed-out';

/** One call to `Atomics.wait` or `Atomics.waitAsync`. */
interface WaiterRecord {
  readonly agentSignifier: symbol;
  readonly promiseCapability: PromiseCapability | 'blocking';
  readonly timeoutTime: number;
  result: WaitResult;
  /** Takes its timeout job off the queue, so that the embedder does not stay around for it. */
  cancelTimeout?: () => void;
}

/** Those who wait on one location, longest first. */
type WaiterList = Set<WaiterRecord>;

/** The agent cluster's store, by block and byte offset. Only who has a block can reach its lists. */
const waiterLists = new WeakMap<DataBlock, Map<number, WaiterList>>();

/** A blocked agent wakes this often to pay for its time, so that the embedder can stop it. */
const SLEEP_SLICE_MILLISECONDS = 10;
const STEPS_PER_MILLISECOND = 50_000;

/**
 * Finds the waiters on one location of shared memory.
 * @spec 25.4.3.5 https://tc39.es/ecma262/#sec-getwaiterlist
 */
export function GetWaiterList(block: DataBlock, i: number): WaiterList {
  // 2. Made on first use.
  const lists = waiterLists.get(block) ?? new Map<number, WaiterList>();
  const waiterList = lists.get(i) ?? new Set();
  waiterLists.set(block, lists.set(i, waiterList));
  return waiterList;
}

/**
 * Runs steps between entering and leaving a list's critical section.
 * @spec 25.4.3.6 https://tc39.es/ecma262/#sec-entercriticalsection
 * @spec 25.4.3.7 https://tc39.es/ecma262/#sec-leavecriticalsection
 */
export function inCriticalSection<Result>(_waiterList: WaiterList, steps: () => Result): Result {
  // 2-4. Agents on one thread take turns already, so there is no lock to take or give back.
  return steps();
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
export function RemoveWaiters(waiterList: WaiterList, count: number): WaiterRecord[] {
  const waiters: WaiterRecord[] = [];
  // 2-5. From the front.
  for (const waiterRecord of waiterList) {
    if (waiters.length >= count) break;
    waiters.push(waiterRecord);
    waiterList.delete(waiterRecord);
  }
  // 6. In the order in which they came.
  return waiters;
}

/**
 * Blocks the thread until the waiter's time is up.
 * @spec 25.4.3.11 https://tc39.es/ecma262/#sec-suspendthisagent
 */
function SuspendThisAgent(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 3-7. The time is counted off rather than read, since the embedder's clock may stand still.
  let remaining = waiterRecord.timeoutTime - agent.record.hooks.now();
  try {
    for (; remaining > 0; remaining -= SLEEP_SLICE_MILLISECONDS) {
      const slice = Math.min(remaining, SLEEP_SLICE_MILLISECONDS);
      chargeSteps(Math.ceil(slice * STEPS_PER_MILLISECOND));
      sleep(slice);
    }
  } finally {
    // 8-9. Nobody notified it. It leaves the queue also if the embedder stops the program.
    waiterRecord.result = 'timed-out';
    RemoveWaiter(waiterList, waiterRecord);
  }
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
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
export function NotifyWaiter(waiterRecord: WaiterRecord): void {
  const { agentSignifier, promiseCapability, result } = waiterRecord;
  // 2-2.a. A blocked agent holds the thread, so it is never here to be woken.
  if (promiseCapability === 'blocking') return;
  waiterRecord.cancelTimeout?.();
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
    // 22-25. We add no slack.
    const timeoutTime = agent.record.hooks.now() + realTimeout;
    // 27. Its result stands unless it times out.
    const waiterRecord: WaiterRecord = {
      agentSignifier: AgentSignifier(),
      promiseCapability,
      timeoutTime,
      result: 'ok',
    };
    // 28. From here on `notify` finds it.
    AddWaiter(waiterList, waiterRecord);
    // 29-29.a. Jobs do not run meanwhile.
    if (promiseCapability === 'blocking') SuspendThisAgent(waiterList, waiterRecord);
    // 30-30.a. An endless wait does not keep the program running.
    else if (timeoutTime !== Infinity) EnqueueAtomicsWaitAsyncTimeoutJob(waiterList, waiterRecord);
    // 31-32. The wait is over.
    if (promiseCapability === 'blocking') return waiterRecord.result;
    // 33-35. Or has only begun.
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
      NotifyWaiter(waiterRecord);
    });
  // 2. By the embedder's clock.
  const { record } = agent;
  const now = record.hooks.now();
  // 3-5. The hook takes a delay, not a time.
  HostEnqueueTimeoutJob(timeoutJob, currentRealm(), waiterRecord.timeoutTime - now);
  waiterRecord.cancelTimeout = () => {
    chargeSteps(record.timeoutJobs.length);
    record.timeoutJobs = record.timeoutJobs.filter(({ job }) => job !== timeoutJob);
  };
}
