// npm run spec:index [-- TEXT...]
import { writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { formatIndex, INDEX_FORMAT, indexFile } from '../clause-index.ts';
import { extractClauses } from '../indexer/extract.ts';
import { renderPinnedText } from '../indexer/render.ts';
import { runCommand } from '../project.ts';
import { selectSources, specTexts } from '../sources/manifest.ts';

await runCommand(async () => {
  const { positionals } = parseArgs({ allowPositionals: true });
  for (const text of selectSources(specTexts, positionals)) {
    const { name, address, commit } = text;
    const clauses = extractClauses((await renderPinnedText(text)).html);
    const index = formatIndex({ format: INDEX_FORMAT, name, address, commit, clauses });
    await writeFile(indexFile(name), index);
    const algorithms = clauses.flatMap((clause) => clause.algorithms ?? []);
    console.log(`${name}: ${clauses.length} clauses, ${algorithms.length} algorithms`);
  }
  return 0;
});
