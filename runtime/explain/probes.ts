// What the probes of the traced build call. `spec/probes/` puts them in; the source has none.
// This module imports no code, so that it is ready before any of the engine's cyclic modules.
import type { Node } from '../../compiler/parser/nodes.ts';
import type { Completion } from '../evaluator/6.2.4-completion-records.ts';
import type { EvaluationContext } from '../evaluator/context.ts';

/** Told how a function ends. If it throws, `returned` is called too, afterwards. */
export interface Ending {
  threw?(caught: unknown): void;
  returned(result: unknown): void;
}

/** The first three come from annotations, and the others from `// Probe:` comments. */
export interface Listener {
  operation(index: number, args: readonly unknown[]): Ending | undefined;
  step(index: number): void;
  /** The step's condition holds, or its loop takes a turn. */
  decided(index: number): void;
  /** Around a host generator's run, up to its next `yield`. What is still open then goes on in its next run. */
  running(generator: object): Ending;
  /** The same for the body of one of the program's generators, async functions or modules. */
  resuming(context: EvaluationContext): Ending;
  /** Around the evaluation of an expression or a statement. */
  evaluation(node: Node): Ending | undefined;
  /** Around the engine's own work, such as parsing or making a built-in on first use. */
  unseen(): Ending;
  /** The step that is under way is one that an overview shows. */
  notable(): void;
  /** A statement that was to end in one way is to end in another, which may be the same. */
  overriding(earlier: Completion, later: Completion): void;
  job(job: object): void;
  jobEnded(): void;
}

/** More than there are steps and branches. */
export const MOST_PROBES = 1 << 16;

export const probes = {
  listener: undefined as Listener | undefined,
  /** 1 for each step, and each branch under a step, that has been reached. */
  reached: new Uint8Array(MOST_PROBES),
};

export function reachStep(index: number): void {
  probes.reached[index] = 1;
  probes.listener?.step(index);
}

/** A step that decides counts as reached only when `decide` follows. */
export function reachDecision(index: number): void {
  probes.listener?.step(index);
}

export function decide(index: number): true {
  probes.reached[index] = 1;
  probes.listener?.decided(index);
  return true;
}

/** The probes that have been reached since the last time that this was asked. */
export function takeReached(): number[] {
  const { reached } = probes;
  const found: number[] = [];
  for (let at = reached.indexOf(1); at >= 0; at = reached.indexOf(1, at + 1)) found.push(at);
  reached.fill(0);
  return found;
}

type Begin = () => Ending | undefined;

function* surrounded(begin: Begin, steps: Generator): Generator {
  const ending = begin();
  let result: unknown;
  try {
    return (result = yield* steps);
  } catch (caught) {
    ending?.threw?.(caught);
    throw caught;
  } finally {
    ending?.returned(result);
  }
}

/** Reports when some steps begin to run, which may be well after they were made, and how they end. */
export function traceDuring(begin: Begin, steps: Generator): Generator {
  return probes.listener === undefined ? steps : surrounded(begin, steps);
}

/** For an operation that is a host generator, and is suspended by each of its `yield`s. */
export function traceGenerator(
  index: number,
  args: readonly unknown[],
  body: Generator,
): Generator {
  if (probes.listener === undefined) return body;
  const steps = surrounded(() => probes.listener?.operation(index, args), body);
  const resumeWith = (method: 'next' | 'throw' | 'return') => (value: unknown) => {
    const ending = probes.listener?.running(steps);
    try {
      return steps[method](value);
    } finally {
      ending?.returned(undefined);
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
