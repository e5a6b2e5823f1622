// The members of `$262.agent` that every agent has.
import {
  chargeSteps,
  method,
  type PropertyDefinition,
  ToNumber,
  type Value,
} from '../../../abstract-ops/index.ts';
import { sleep } from '../output.ts';

const STEPS_PER_MILLISECOND = 50_000;

/** Sleeps for a millisecond and pays for it, so that whoever waits this way can be stopped. */
export function pause(): void {
  chargeSteps(STEPS_PER_MILLISECOND);
  sleep(1);
}

/** The process's clock, which is the same on all its threads. */
export function monotonicNow(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}

export function timingMembers(wait: () => void): PropertyDefinition[] {
  function sleepFor(_thisValue: Value, milliseconds: Value): undefined {
    const end = ToNumber(milliseconds) + monotonicNow();
    while (monotonicNow() < end) wait();
  }
  return [method('sleep', 1, sleepFor), method('monotonicNow', 0, monotonicNow)];
}
