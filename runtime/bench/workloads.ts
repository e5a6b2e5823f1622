// The programs that the benchmark times.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export interface Workload {
  readonly name: string;
  /**
   * A script that defines two functions: `runRound`, which does a fixed amount of work, and
   * `finishRounds`, which is not timed. Either throws if a result is wrong.
   */
  source(): string;
}

export const WORKLOADS: readonly Workload[] = [
  octane('richards', { Richards: 40 }),
  octane('deltablue', { DeltaBlue: 25 }),
  octane('crypto', { Encrypt: 10, Decrypt: 1 }),
  octane('raytrace', { RayTrace: 3 }),
  octane('earley-boyer', { Earley: 10, Boyer: 1 }),
  octane('regexp', { RegExp: 1 }),
  octane('splay', { Splay: 50 }),
  // It checks its result only in the fifteenth frame.
  octane('navier-stokes', { NavierStokes: 3 }, 15),
];

/**
 * One of Octane's programs, under a driver that counts runs where Octane's own watches the clock.
 * @param runsPerRound How often each of the program's parts runs in a round.
 * @param runsUntilChecked How many runs it takes for the program to check itself.
 */
function octane(
  name: string,
  runsPerRound: Record<string, number>,
  runsUntilChecked = 1,
): Workload {
  const driver = `
    var octaneParts = BenchmarkSuite.suites[0].benchmarks;
    var octaneRunsPerRound = ${JSON.stringify(runsPerRound)};
    BenchmarkSuite.ResetRNG();
    octaneParts.forEach(function (part) {
      if (!octaneRunsPerRound[part.name]) throw new Error('No run count for ' + part.name);
      part.runsDone = 0;
      part.Setup();
    });

    function runRound() {
      octaneParts.forEach(function (part) {
        for (var run = 0; run < octaneRunsPerRound[part.name]; run++, part.runsDone++) part.run();
      });
    }

    function finishRounds() {
      octaneParts.forEach(function (part) {
        for (; part.runsDone < ${runsUntilChecked}; part.runsDone++) part.run();
        part.TearDown();
      });
    }`;
  // Octane assigns to `alert` without declaring it, and reads the clock through `performance`.
  const prelude = 'var alert, performance = { now: Date.now };';
  const source = (): string => [prelude, readOctane('base'), readOctane(name), driver].join('\n');
  return { name, source };
}

function readOctane(name: string): string {
  const require = createRequire(import.meta.url);
  return readFileSync(require.resolve(`benchmark-octane/lib/octane/${name}.js`), 'utf8');
}
