// npm run test262 [-- --help]
import { runCommand } from '../project.ts';
import { requireSource } from '../sources/locate.ts';
import { test262 } from '../sources/manifest.ts';
import { test262Command } from '../test262/command.ts';
import { parseOptions, USAGE } from '../test262/options.ts';
import { recordedCoverageFile, recordedResultsFile } from '../test262/results.ts';

await runCommand(() => {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  return test262Command(options, {
    root: requireSource(test262),
    resultsFile: recordedResultsFile,
    coverageFile: recordedCoverageFile,
    print: console.log,
  });
});
