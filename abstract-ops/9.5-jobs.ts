import type { Arguments, Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { Call } from './7.3-operations-on-objects.ts';
import type { RealmRecord } from './9.3-realms.ts';
import { currentRealm, NativeContext } from './9.4-execution-contexts.ts';
import { agent, chargeSteps } from './9.6-agents.ts';
import { ClearKeptObjects } from './9.10-clear-kept-objects.ts';

export type Job = () => void;

export interface PendingJob {
  readonly job: Job;
  readonly realm: RealmRecord;
}

/** We attach nothing to a callback, so the record is the function itself. */
export type JobCallback = JSObject;

/**
 * Prepares a function to be called from a job.
 * @spec 9.5.2 https://tc39.es/ecma262/#sec-hostmakejobcallback
 */
export function HostMakeJobCallback(callback: JSObject): JobCallback {
  // 1. Nothing host-defined to add.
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
  // 2. A plain call.
  return Call(jobCallback, thisValue, argList);
}

/**
 * Queues a job that has no ordering rules of its own. It joins the promise jobs.
 * @spec 9.5.4 https://tc39.es/ecma262/#sec-hostenqueuegenericjob
 */
export function HostEnqueueGenericJob(job: Job, realm: RealmRecord): void {
  realm.agent.jobs.push({ job, realm });
}

/**
 * Queues a promise job. One without a realm runs in the realm that queued it.
 * @spec 9.5.5 https://tc39.es/ecma262/#sec-hostenqueuepromisejob
 */
export function HostEnqueuePromiseJob(job: Job, realm: RealmRecord | null): void {
  agent.record.jobs.push({ job, realm: realm ?? currentRealm() });
}

/**
 * Queues a job for when a delay has passed.
 * @spec 9.5.6 https://tc39.es/ecma262/#sec-hostenqueuetimeoutjob
 */
export function HostEnqueueTimeoutJob(job: Job, realm: RealmRecord, milliseconds: number): void {
  const { timeoutJobs, hooks } = realm.agent;
  const time = hooks.now() + milliseconds;
  let position = timeoutJobs.length;
  while (position > 0 && timeoutJobs[position - 1].time > time) position--;
  timeoutJobs.splice(position, 0, { job, realm, time });
}

/**
 * Runs the surrounding agent's jobs until none is ready. If one throws, the rest stay queued.
 * @returns The milliseconds until the next timeout job is due, if one is waiting.
 */
export function runJobs(): number | undefined {
  const { record } = agent;
  for (;;) {
    while (record.jobs.length > 0) runQueuedJobs();
    ClearKeptObjects();
    if (record.timeoutJobs.length === 0) return undefined;
    const delay = record.timeoutJobs[0].time - record.hooks.now();
    if (delay > 0) return delay;
    record.jobs.push(record.timeoutJobs.shift()!);
  }
}

/** Takes the whole queue at once, which is cheaper than taking jobs from its front. */
function runQueuedJobs(): void {
  const { record, running } = agent;
  const batch = record.jobs;
  record.jobs = [];
  let started = 0;
  try {
    while (started < batch.length) {
      chargeSteps(1);
      const { job, realm } = batch[started++];
      agent.running = new NativeContext(running, realm, null);
      job();
    }
  } finally {
    agent.running = running;
    if (started < batch.length) record.jobs = batch.slice(started).concat(record.jobs);
  }
}
