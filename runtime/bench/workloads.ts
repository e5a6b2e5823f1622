// The programs that the benchmark times.
import { MODERN } from './workloads/modern.ts';
import { OCTANE } from './workloads/octane.ts';
import { PACKAGES } from './workloads/packages.ts';

export interface Workload {
  readonly name: string;
  /**
   * A script that defines two functions: `runRound`, which does a fixed amount of work, and
   * `finishRounds`, which is not timed. Either throws if a result is wrong.
   */
  source(): string | Promise<string>;
  /** Whether it is also timed from the start in new realms, once the process is warm. */
  readonly isJob?: boolean;
  /** A cap for a program whose smallest round takes seconds. */
  readonly maxRounds?: number;
}

/** Programs that share a geometric mean. */
export interface Group {
  readonly name: string;
  readonly workloads: readonly Workload[];
}

export const GROUPS: readonly Group[] = [
  { name: 'packages', workloads: PACKAGES },
  { name: 'octane', workloads: OCTANE },
  { name: 'modern', workloads: MODERN },
];

export const WORKLOADS: readonly Workload[] = GROUPS.flatMap(({ workloads }) => workloads);
