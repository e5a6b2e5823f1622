// npm run compare:intl [-- --help]
import * as modules from '../comparisons/intl/cases/index.ts';
import { compareIntl } from '../comparisons/intl/command.ts';
import { runCommand } from '../project.ts';

await runCommand(() => compareIntl(process.argv.slice(2), modules, console.log));
