// What the runner and its workers say to each other. The runner sends one `Test` at a time.

export const TIERS = ['literal', 'spec', 'interpreter', 'compiled', 'auto'] as const;
export type Tier = (typeof TIERS)[number];

/** A worker's `workerData`. */
export interface WorkerSettings {
  /** The folder that holds `test` and `harness`. */
  root: string;
  tier: Tier;
  /** Whether the engine is the traced build, and is to say which of its probes each test reaches. */
  coverage?: boolean;
}

/** A worker sends this once when it has loaded, and then once for each test. */
export interface Reply {
  /** Why the test failed. Absent if it passed. */
  failure?: string;
  /** The engine itself threw, so its state cannot be trusted with another test. */
  broken?: boolean;
  reached?: number[];
}
