// npm run compare:intl [-- --help]
import * as modules from '../intl-comparison/cases/index.ts';
import { compareIntl } from '../intl-comparison/command.ts';
import { runCommand } from '../project.ts';

await runCommand(() => compareIntl(process.argv.slice(2), modules, console.log));
