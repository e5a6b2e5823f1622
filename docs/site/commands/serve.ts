// npm run docs:serve [-- --help]
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { runCommand, UserError } from '../../../spec/project.ts';
import { DEFAULT_FOLDER } from '../output-folder.ts';
import { serveFolder } from '../server.ts';

const DEFAULT_PORT = '8262';
const HIGHEST_PORT = 65_535;

const USAGE = `Usage: npm run docs:serve -- [--port N] [DIR]

Serves the site in DIR (default: docs/dist) to this computer alone.

  --port N   default: ${DEFAULT_PORT}; 0 takes any that is free`;

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string', default: DEFAULT_PORT }, help: { type: 'boolean' } },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (positionals.length > 1) throw new UserError(USAGE);
  if (!/^\d+$/.test(values.port) || Number(values.port) > HIGHEST_PORT) {
    throw new UserError(`--port must be a number from 0 to ${HIGHEST_PORT}, not "${values.port}".`);
  }
  const folder = resolve(positionals[0] ?? DEFAULT_FOLDER);
  if (!existsSync(join(folder, 'assets', 'site.css'))) {
    throw new UserError(`There is no site in ${folder}. Build one with \`npm run docs\`.`);
  }
  const { url } = await serveFolder(folder, Number(values.port));
  console.log(`Serving ${folder} at ${url} (Ctrl-C stops it)`);
  return 0;
});
