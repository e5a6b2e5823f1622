// npm run sources [-- NAME...]
import { parseArgs } from 'node:util';
import { runCommand } from '../project.ts';
import { downloadSources } from '../sources/download.ts';
import { downloadFolder, searchFolders } from '../sources/locate.ts';
import { selectSources, sources } from '../sources/manifest.ts';

await runCommand(() => {
  const { positionals } = parseArgs({ allowPositionals: true });
  const wanted = selectSources(sources, positionals);
  const otherFolders = searchFolders().filter((folder) => folder !== downloadFolder);
  return downloadSources(wanted, downloadFolder, otherFolders, console.log) ? 0 : 1;
});
