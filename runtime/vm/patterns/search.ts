/** The two ways to use a program: at one position, or at the first position where it matches. */
import {
  type Captures,
  chargeSteps,
  searchForward,
  watchClock,
} from '../../../abstract-ops/index.ts';
import type { Program } from '../../../compiler/regexp/index.ts';
import { guardEntry, splitsPair } from './22.2.2-characters.ts';
import { registersFor, releaseStack } from './machine.ts';
import { endOfUnitRun } from './runs.ts';
import type { Runner } from './runner.ts';

/** Scanning for a place to start is this much cheaper than running an instruction, as a shift. */
const SCAN_DISCOUNT = 3;

/** A Unicode pattern sees an index within a surrogate pair as that of the whole pair. */
function characterStart(program: Program, subject: string, index: number): number {
  return program.unicode && splitsPair(subject, index) ? index - 1 : index;
}

/** Matches at exactly one index, which must not lie beyond the end of the subject. */
export function matchAt(runner: Runner, subject: string, index: number): Captures | null {
  const { program } = runner;
  const registers = registersFor(program);
  const matched = runner.run(subject, characterStart(program, subject, index), registers);
  releaseStack();
  return matched ? registers : null;
}

/** Finds the first match at or after an index, which must not lie beyond the end of the subject. */
export function findMatch(runner: Runner, subject: string, index: number): Captures | null {
  const { program } = runner;
  const from = characterStart(program, subject, index);
  if (program.anchored) return from === 0 ? matchAt(runner, subject, 0) : null;
  const registers = registersFor(program);
  const matched = scan(runner, subject, from, registers);
  releaseStack();
  chargeSteps(((matched ? registers[0] : subject.length) - from) >> SCAN_DISCOUNT);
  return matched ? registers : null;
}

function scan(runner: Runner, subject: string, from: number, registers: Int32Array): boolean {
  const { program } = runner;
  const { tables, guard, prefix, requiredText, leadingRun } = program;
  const lastStart = subject.length - program.minLength;
  if (from > lastStart) return false;
  if (requiredText !== '' && searchForward(subject, requiredText, from) < 0) return false;

  for (let start = from; start <= lastStart; start++) {
    if (prefix !== '') {
      start = searchForward(subject, prefix, start);
      if (start === -1) return false;
    } else {
      while (tables[guard + guardEntry(subject, start)] === 0) {
        watchClock(start);
        if (++start > lastStart) return false;
      }
      if (program.unicode && splitsPair(subject, start)) continue;
    }
    if (runner.run(subject, start, registers)) return true;
    if (leadingRun !== undefined) {
      start = endOfUnitRun(tables, leadingRun, subject, start, subject.length);
    }
  }
  return false;
}
