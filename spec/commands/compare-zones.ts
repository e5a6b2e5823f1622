// npm run compare:zones [-- --help]
import { runCommand } from '../project.ts';
import { compareZones } from '../comparisons/zones/command.ts';

await runCommand(() => compareZones(process.argv.slice(2), console.log));
