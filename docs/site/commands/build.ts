// npm run docs [-- --help]
import { runCommand } from '../../../spec/project.ts';
import { buildCommand, siteGenerators } from '../build.ts';

await runCommand(() => buildCommand(process.argv.slice(2), siteGenerators(), console.log));
