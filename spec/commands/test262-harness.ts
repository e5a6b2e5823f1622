// npm run test262:harness [-- --help]
import { harnessCommand } from '../harness/command.ts';
import { parseOptions, USAGE } from '../harness/options.ts';
import { runCommand } from '../project.ts';
import { requireSource } from '../sources/locate.ts';
import { test262 } from '../sources/manifest.ts';

await runCommand(() => {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  return harnessCommand(options, requireSource(test262), console.log);
});
