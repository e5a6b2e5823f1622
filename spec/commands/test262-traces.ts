// npm run test262:traces [-- --help]
import { runCommand } from '../project.ts';
import { requireSource } from '../sources/locate.ts';
import { test262 } from '../sources/manifest.ts';
import { tracesCommand } from '../traces/command.ts';

await runCommand(() => tracesCommand(process.argv.slice(2), requireSource(test262), console.log));
