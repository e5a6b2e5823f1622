import type { Arguments, Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { Call } from './7.3-operations-on-objects.ts';
import type { RealmRecord } from './9.3-realms.ts';
import {
  currentRealm,
  NativeContext,
  pushContext,
  returnToContext,
} from './9.4-execution-contexts.ts';
import { agent, chargeBytes, chargeSteps, type Meter } from './9.6-agents.ts';
import { ClearKeptObjects } from './9.10-clear-kept-objects.ts';
import { holdPart } from './holdings.ts';
import { Size } from './sizes.ts';

export type Job = () => void;

export interface PendingJob {
  readonly job: Job;
  readonly realm: RealmRecord;
  /** The limits under which it was queued. If they stop their call, the job is dropped. */
  readonly meter?: Meter | null;
}

export interface TimeoutJob extends PendingJob {
  /** When it is due, by the host's monotonic clock. */
  readonly time: number;
}

/** We attach nothing to a callback, so the record is the function itself. */
export type JobCallback = JSObject;

/**
 * Prepares a function to be called from a job.
 * @spec 9.5.2 https://tc39.es/ecma262/#sec-hostmakejobcallback
 */
export function HostMakeJobCallback(callback: JSObject): JobCallback {
  // 1. Wrap the callback in a record, to which this host adds nothing.
  return callback;
}

/**
 * Calls such a function.
 * @spec 9.5.3 https://tc39.es/ecma262/#sec-hostcalljobcallback
 */
export function HostCallJobCallback(
  jobCallback: JobCallback,
  thisValue: Value,
  argList: Arguments,
): Value {
  // 2. Call the wrapped callback.
  return Call(jobCallback, thisValue, argList);
}

/**
 * Queues a job that has no ordering rules of its own. It joins the promise jobs.
 * @spec 9.5.4 https://tc39.es/ecma262/#sec-hostenqueuegenericjob
 */
export function HostEnqueueGenericJob(job: Job, realm: RealmRecord): void {
  chargeBytes(Size.Job);
  realm.agent.jobs.push({ job, realm, meter: agent.meter });
}

/**
 * Queues a promise job. One without a realm runs in the realm that queued it.
 * @spec 9.5.5 https://tc39.es/ecma262/#sec-hostenqueuepromisejob
 */
export function HostEnqueuePromiseJob(job: Job, realm: RealmRecord | null): void {
  chargeBytes(Size.Job);
  agent.record.jobs.push({ job, realm: realm ?? currentRealm(), meter: agent.meter });
}

/**
 * Queues a job for when a delay has passed.
 * @spec 9.5.6 https://tc39.es/ecma262/#sec-hostenqueuetimeoutjob
 */
export function HostEnqueueTimeoutJob(
  job: Job,
  realm: RealmRecord,
  milliseconds: number,
): TimeoutJob {
  const { timeoutJobs, hooks } = realm.agent;
  chargeBytes(Size.Job);
  const timeoutJob = { job, realm, time: hooks.monotonicNow() + milliseconds, meter: agent.meter };
  const position = countJobsDueBy(timeoutJobs, timeoutJob.time);
  chargeForMoving(timeoutJobs.length - position);
  timeoutJobs.splice(position, 0, timeoutJob);
  return timeoutJob;
}

/** Takes a job out of the queue, if it is still there, so that nobody waits for it. False if it was not. */
export function cancelTimeoutJob(timeoutJob: TimeoutJob): boolean {
  const { timeoutJobs } = timeoutJob.realm.agent;
  const position = timeoutJobs.lastIndexOf(
    timeoutJob,
    countJobsDueBy(timeoutJobs, timeoutJob.time) - 1,
  );
  chargeForMoving(timeoutJobs.length - position);
  if (position >= 0) timeoutJobs.splice(position, 1);
  return position >= 0;
}

function countJobsDueBy(timeoutJobs: readonly TimeoutJob[], time: number): number {
  let low = 0;
  let high = timeoutJobs.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (timeoutJobs[middle].time <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The host moves a list's entries in bulk, hundreds in the time of one step. */
function chargeForMoving(jobCount: number): void {
  chargeSteps(jobCount >>> 8);
}

/**
 * Runs the surrounding agent's jobs, and the timeout jobs that are due, each followed by the jobs
 * that it queued. Those that fall due meanwhile are left for the next call, so that busy timers
 * cannot keep the host from its own work. If a job throws, the rest stay queued.
 * @returns The milliseconds until the next timeout job is due, which may be 0, if one is waiting.
 */
export function runJobs(): number | undefined {
  const { record } = agent;
  let cutoff: number | undefined;
  for (;;) {
    while (record.jobs.length > 0) runQueuedJobs();
    ClearKeptObjects();
    if (record.timeoutJobs.length === 0) return undefined;
    const { time } = record.timeoutJobs[0];
    cutoff ??= record.hooks.monotonicNow();
    if (time > cutoff) return Math.max(time - record.hooks.monotonicNow(), 0);
    chargeForMoving(record.timeoutJobs.length);
    record.jobs.push(record.timeoutJobs.shift()!);
  }
}

/** Takes the whole queue at once, which is cheaper than taking jobs from its front. */
export function runQueuedJobs(): void {
  const { record, running } = agent;
  const batch = record.jobs;
  record.jobs = [];
  // The jobs that have run are not let go before the whole batch is.
  holdPart(0, batch);
  let started = 0;
  try {
    while (started < batch.length) {
      chargeSteps(1);
      const { job, realm } = batch[started++];
      pushContext(new NativeContext(running, realm, null));
      // Probe: job(job)
      job();
      // Probe: jobEnded()
    }
  } finally {
    returnToContext(running);
    holdPart(0, undefined);
    if (started < batch.length) putBack(batch.slice(started));
  }
}

/** The copying is owed rather than charged, since an exception is on its way. */
function putBack(jobs: PendingJob[]): void {
  const { record } = agent;
  record.jobs = jobs.concat(record.jobs);
  agent.stepsLeft -= record.jobs.length >>> 4;
}
