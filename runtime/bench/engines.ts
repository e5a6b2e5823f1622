// The engines that the benchmark compares. Each is loaded only in the process that times it.

/** A fresh global scope. */
export interface Realm {
  /** Runs a script, and throws a host error if the script throws. */
  evaluate(code: string): void;
  /** Runs promise jobs until none is left. */
  drainJobs(): void | Promise<void>;
}

export type CreateRealm = () => Realm;

export interface Engine {
  readonly name: string;
  load(): Promise<CreateRealm>;
  readonly nodeFlags?: readonly string[];
  /** Whether it runs when no engine is named. */
  readonly isDefault?: boolean;
  readonly hasIntl?: boolean;
  /** A cap for an engine so slow that it would take up most of the run. */
  readonly maxRounds?: number;
}

export const ENGINES: readonly Engine[] = [
  {
    name: 'gloss262',
    load: async () => (await import('./engines/gloss262.ts')).load('auto'),
    isDefault: true,
    hasIntl: true,
  },
  {
    name: 'interpreter',
    load: async () => (await import('./engines/gloss262.ts')).load('interpreter'),
    isDefault: true,
  },
  {
    name: 'quickjs',
    load: async () => (await import('./engines/quickjs.ts')).load(),
    isDefault: true,
  },
  {
    name: 'literal',
    load: async () => (await import('./engines/gloss262.ts')).load('literal'),
    maxRounds: 2,
  },
  { name: 'node', load: async () => (await import('./engines/node.ts')).load(), hasIntl: true },
  { name: 'sval', load: async () => (await import('./engines/sval.ts')).load(), maxRounds: 2 },
  {
    name: 'node-jitless',
    load: async () => (await import('./engines/node.ts')).load(),
    nodeFlags: ['--jitless', '--no-expose-wasm'],
    hasIntl: true,
  },
];

/** The engine whose times the others are divided by. */
export const BASELINE = 'quickjs';
