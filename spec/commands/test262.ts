// npm run test262 [-- --help]
import { join } from 'node:path';
import { projectRoot, runCommand } from '../project.ts';
import { requireSource } from '../sources/locate.ts';
import { test262 } from '../sources/manifest.ts';
import { test262Command } from '../test262/command.ts';
import { parseOptions, USAGE } from '../test262/options.ts';

await runCommand(() => {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  return test262Command(options, {
    root: requireSource(test262),
    resultsFile: join(projectRoot, 'spec', 'test262', 'results.json'),
    print: console.log,
  });
});
