/** Decides how a program runs: on the machine, or as host code once that is worth making. */
import { agent, type Captures, chargeSteps, watchClock } from '../../../abstract-ops/index.ts';
import { translatePattern } from '../../../compiler/host-code/pattern.ts';
import type { Program } from '../../../compiler/regexp/index.ts';
import { setHas } from '../../../intl/unicode/code-point-set.ts';
import type { PatternCode } from '../../builtins/code-runner.ts';
import { hostCodeIsAllowed, instantiate } from '../host-code/instantiate.ts';
import { isLineTerminator, isRepeatedAt, splitsPair } from './22.2.2-characters.ts';
import { dropChoices, growStack, memory, run } from './machine.ts';
import { endOfCodePointRun, floorOfCodePointRun } from './runs.ts';
import { findMatch, matchAt } from './search.ts';

/**
 * The heat at which the `auto` tier translates a program. New host code is slower than the machine
 * until the host has optimized it, so only a pattern that is used a great deal repays the change.
 */
export const HOT = 1_000_000;

type HostMatcher = (subject: string, start: number, registers: Int32Array) => boolean;

export class Runner implements PatternCode {
  /** One for each attempt on the machine, and one for each code unit matched there. */
  private heat = 0;
  /** Undefined until it is asked for, and null if there can be none. */
  hostCode: HostMatcher | null | undefined = undefined;

  constructor(readonly program: Program) {}

  matchAt(string: string, index: number): Captures | null {
    return matchAt(this, string, index);
  }

  findFrom(string: string, index: number): Captures | null {
    return findMatch(this, string, index);
  }

  /** Runs the program from one position. If it matches, the registers hold the captures. */
  run(subject: string, start: number, registers: Int32Array): boolean {
    const { tier } = agent.record;
    if (tier === 'compiled' || (tier === 'auto' && this.heat >= HOT)) {
      if (this.hostCode === undefined) this.hostCode = makeHostCode(this.program) ?? null;
      if (this.hostCode !== null) return this.hostCode(subject, start, registers);
    }
    const matched = run(this.program, subject, start, registers);
    if (this.heat < HOT) this.heat += matched ? 1 + registers[1] - start : 1;
    return matched;
  }
}

function makeHostCode(program: Program): HostMatcher | undefined {
  const translated = hostCodeIsAllowed() ? translatePattern(program) : undefined;
  if (translated === undefined) return undefined;
  const scope = {
    literals: translated.literals,
    tables: program.tables,
    instructions: program.instructions,
    memory,
    growStack,
    dropChoices,
    endOfCodePointRun,
    floorOfCodePointRun,
    chargeSteps,
    watchClock,
    setHas,
    splitsPair,
    isLineTerminator,
    isRepeatedAt,
  };
  return instantiate<HostMatcher>(Object.keys(scope), translated.text, Object.values(scope));
}
