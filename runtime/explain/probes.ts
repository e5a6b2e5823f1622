// What the probes of the traced build call. `spec/probes/` puts them in; the source has none.
// This module imports no code, so that it is ready before any of the engine's cyclic modules.
import type { Value } from '../../abstract-ops/index.ts';
import type { Bytecode } from '../../compiler/bytecode/code.ts';
import type { Generator as CodeGenerator } from '../../compiler/codegen/generator.ts';
import type { Node } from '../../compiler/parser/nodes.ts';
import type { Frame } from '../vm/interpreter/frame.ts';
import type { Instruction } from '../vm/interpreter/instruction.ts';

/** Told how a function ends. If it throws, `returned` is called too, afterwards. */
export interface Ending {
  threw?(caught: unknown): void;
  returned(result: unknown): void;
}

/** The first three come from annotations, and the rest from `// Probe:` comments. */
export interface Listener {
  operation(index: number, args: readonly unknown[]): Ending | undefined;
  step(index: number): void;
  /** The step is no more than an `if`, whose test has just failed. */
  passedOver(index: number): void;
  /** Around the engine's own work, such as parsing or making a built-in on first use. */
  unseen(): Ending;
  /** Around the generating of code for a node, whose value goes to `target` or is returned. */
  piece(g: CodeGenerator, node: Node, target?: number): Ending | undefined;
  emitting(builder: object, offset: number): void;
  compiled(builder: object, code: Bytecode): void;
  instruction(frame: Frame, i: Instruction): void;
  caught(exception: Value): void;
  job(): void;
  jobEnded(): void;
}

/** More than there are steps and branches. */
export const MOST_PROBES = 1 << 15;

export const probes = {
  listener: undefined as Listener | undefined,
  /** 1 for each step, and each branch under a step, that has been reached. */
  reached: new Uint8Array(MOST_PROBES),
};

export function reachStep(index: number): void {
  probes.reached[index] = 1;
  probes.listener?.step(index);
}

/** The probes that have been reached since the last time that this was asked. */
export function takeReached(): number[] {
  const { reached } = probes;
  const found: number[] = [];
  for (let at = reached.indexOf(1); at >= 0; at = reached.indexOf(1, at + 1)) found.push(at);
  reached.fill(0);
  return found;
}

/** An operation that is a host generator is entered anew each time that it is resumed. */
export function traceGenerator(
  index: number,
  args: readonly unknown[],
  steps: Generator,
): Generator {
  if (probes.listener === undefined) return steps;
  const resumeWith = (method: 'next' | 'throw' | 'return') => (value: unknown) => {
    const ending = probes.listener?.operation(index, args);
    let result: IteratorResult<unknown> | undefined;
    try {
      return (result = steps[method](value));
    } catch (caught) {
      ending?.threw?.(caught);
      throw caught;
    } finally {
      ending?.returned(result?.done ? result.value : SUSPENDED);
    }
  };
  const traced = {
    next: resumeWith('next'),
    throw: resumeWith('throw'),
    return: resumeWith('return'),
    [Symbol.iterator]: () => traced,
  } as Generator;
  return traced;
}

/** Stands for the result of an operation that has only paused. */
export const SUSPENDED = Symbol('suspended');
