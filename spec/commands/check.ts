// npm run spec:check [-- --help]
import { checkCommand } from '../annotations/command.ts';
import { projectRoot, runCommand } from '../project.ts';

await runCommand(() => checkCommand(process.argv.slice(2), projectRoot, console.log));
