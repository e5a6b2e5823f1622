// Octane's programs, as the benchmark-octane package ships them.
import type { Workload } from '../workloads.ts';
import { readPackageFile } from './files.ts';

interface Options {
  /** Its files, if they are not just the one of its name. */
  readonly files?: readonly string[];
  /** How many runs it takes for the program to check itself. */
  readonly runsUntilChecked?: number;
  /** Code to run after the program's files. */
  readonly addition?: string;
  readonly maxRounds?: number;
}

/** Box2D has no check of its own. Its boxes must have fallen, and stayed above the ground. */
const BOX2D_CHECK = `
  var makeUncheckedWorld = MakeNewWorld;
  MakeNewWorld = function () { return (world = makeUncheckedWorld()); };
  function heightsOfBoxes(world) {
    var heights = [];
    for (var body = world.GetBodyList(); body; body = body.GetNext()) {
      if (body.GetMass() > 0) heights.push(body.GetPosition().y);
    }
    return heights;
  }
  Box2DBenchmark.benchmarks[0].TearDown = function () {
    var before = heightsOfBoxes(makeUncheckedWorld());
    var fallen = heightsOfBoxes(world).filter(function (y, box) { return y > 0 && y < before[box]; });
    if (fallen.length !== 50) throw new Error('Only ' + fallen.length + ' boxes fell');
  };`;

/** zlib expects these two functions of a shell. It prints only when something is wrong. */
const SHELL = 'var read, print = function (message) { throw new Error(message); };';

export const OCTANE: readonly Workload[] = [
  octane('richards', { Richards: 40 }),
  octane('deltablue', { DeltaBlue: 25 }),
  octane('crypto', { Encrypt: 10, Decrypt: 1 }),
  octane('raytrace', { RayTrace: 3 }),
  octane('earley-boyer', { Earley: 10, Boyer: 1 }),
  octane('regexp', { RegExp: 1 }),
  octane('splay', { Splay: 50 }),
  // It checks its result only in the fifteenth frame.
  octane('navier-stokes', { NavierStokes: 3 }, { runsUntilChecked: 15 }),
  octane('pdfjs', { PdfJS: 1 }),
  octane('mandreel', { Mandreel: 1 }, { maxRounds: 2 }),
  octane('gbemu', { Gameboy: 1 }, { files: ['gbemu-part1', 'gbemu-part2'] }),
  octane('code-load', { CodeLoadClosure: 16, CodeLoadJQuery: 2 }),
  octane('box2d', { Box2D: 1 }, { addition: BOX2D_CHECK }),
  octane('zlib', { zlib: 1 }, { files: ['zlib', 'zlib-data'], addition: SHELL, maxRounds: 2 }),
  octane(
    'typescript',
    { Typescript: 1 },
    { files: ['typescript', 'typescript-input', 'typescript-compiler'], maxRounds: 2 },
  ),
];

/**
 * One of Octane's programs, under a driver that counts runs where Octane's own watches the clock.
 * @param runsPerRound How often each of the program's parts runs in a round.
 */
function octane(
  name: string,
  runsPerRound: Record<string, number>,
  options: Options = {},
): Workload {
  const { files = [name], runsUntilChecked = 1, addition = '', maxRounds } = options;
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
  const source = (): string => [octaneText(files), addition, driver].join('\n');
  return { name, source, maxRounds };
}

/** A script that loads these files of Octane, and runs no benchmark. */
export function octaneText(files: readonly string[]): string {
  // Octane assigns to `alert` without declaring it, and reads the clock through `performance`.
  const prelude = 'var alert, performance = { now: Date.now };';
  return [prelude, ...['base', ...files].map(readOctane)].join('\n');
}

function readOctane(name: string): string {
  return readPackageFile(`benchmark-octane/lib/octane/${name}.js`);
}
