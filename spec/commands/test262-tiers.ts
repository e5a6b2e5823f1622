// npm run test262:tiers [-- --help]
import { runCommand } from '../project.ts';
import { requireSource } from '../sources/locate.ts';
import { test262 } from '../sources/manifest.ts';
import { test262Command } from '../test262/command.ts';
import { parseOptions } from '../test262/options.ts';
import { recordedCoverageFile, recordedResultsFile } from '../test262/results.ts';
import { planRuns, USAGE } from '../test262/tiers.ts';

await runCommand(async () => {
  const runs = planRuns(process.argv.slice(2));
  if (runs === undefined) {
    console.log(USAGE);
    return 0;
  }
  let exitCode = 0;
  for (const args of runs) {
    console.log(`\nnpm run test262 -- ${args.join(' ')}`);
    const runExitCode = await test262Command(parseOptions(args), {
      root: requireSource(test262),
      resultsFile: recordedResultsFile,
      coverageFile: recordedCoverageFile,
      print: console.log,
    });
    exitCode = Math.max(exitCode, runExitCode);
  }
  return exitCode;
});
