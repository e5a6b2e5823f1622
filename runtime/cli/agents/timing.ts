// The members of `$262.agent` that every agent has.
import {
  chargeSteps,
  method,
  type PropertyDefinition,
  ToNumber,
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

export function sleepFor(milliseconds: number, wait = pause): void {
  const end = monotonicNow() + milliseconds;
  while (monotonicNow() < end) wait();
}

export function timingMembers(sleepSteps: (milliseconds: number) => void): PropertyDefinition[] {
  return [
    method('sleep', 1, (_thisValue, milliseconds) => void sleepSteps(ToNumber(milliseconds))),
    method('monotonicNow', 0, monotonicNow),
  ];
}
