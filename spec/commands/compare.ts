// npm run compare [-- --help]
import { launch } from '../comparisons/programs/launch.ts';
import { runCommand } from '../project.ts';

await runCommand(async () => (await launch(process.argv.slice(2), 'inherit')).status ?? 1);
