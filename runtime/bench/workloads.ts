// The programs that the benchmark times.
import { LIBRARIES } from './workloads/libraries.ts';
import { MODERN } from './workloads/modern.ts';
import { OCTANE } from './workloads/octane.ts';

export interface Workload {
  readonly name: string;
  /**
   * A script that defines two functions: `runRound`, which does a fixed amount of work, and
   * `finishRounds`, which is not timed. Either throws if a result is wrong.
   */
  source(): string;
  /** A cap for a program whose smallest round takes seconds. */
  readonly maxRounds?: number;
}

/** Programs that share a geometric mean. */
export interface Group {
  readonly name: string;
  readonly workloads: readonly Workload[];
}

export const GROUPS: readonly Group[] = [
  { name: 'octane', workloads: OCTANE },
  { name: 'libraries', workloads: LIBRARIES },
  { name: 'modern', workloads: MODERN },
];

export const WORKLOADS: readonly Workload[] = GROUPS.flatMap(({ workloads }) => workloads);
