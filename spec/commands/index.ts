// npm run spec:index [-- TEXT...]
import { writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { formatIndex, INDEX_FORMAT, indexFile } from '../clause-index.ts';
import { extractRules } from '../early-errors/extract.ts';
import { ecma262, formatRuleIndex, RULE_INDEX_FILE } from '../early-errors/rule-index.ts';
import { extractClauses } from '../indexer/extract.ts';
import { renderPinnedText } from '../indexer/render.ts';
import { runCommand } from '../project.ts';
import { selectSources, specTexts } from '../sources/manifest.ts';

await runCommand(async () => {
  const { positionals } = parseArgs({ allowPositionals: true });
  for (const text of selectSources(specTexts, positionals)) {
    const { name, address, commit } = text;
    const { html } = await renderPinnedText(text);
    const clauses = extractClauses(html);
    const index = formatIndex({ format: INDEX_FORMAT, name, address, commit, clauses });
    await writeFile(indexFile(name), index);
    const algorithms = clauses.flatMap((clause) => clause.algorithms ?? []);
    console.log(`${name}: ${clauses.length} clauses, ${algorithms.length} algorithms`);
    if (text === ecma262) {
      const rules = extractRules(html, clauses);
      await writeFile(RULE_INDEX_FILE, formatRuleIndex(rules));
      console.log(`${name}: ${rules.length} early error rules`);
    }
  }
  return 0;
});
