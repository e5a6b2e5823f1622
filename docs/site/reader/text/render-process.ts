// The process that `loadTexts` starts. It prints the named texts as JSON, from name to HTML.
import { renderPinnedText } from '../../../../spec/indexer/render.ts';
import { selectSources, specTexts } from '../../../../spec/sources/manifest.ts';

const pages: Record<string, string> = {};
for (const text of selectSources(specTexts, process.argv.slice(2))) {
  pages[text.name] = (await renderPinnedText(text)).html;
}
process.stdout.write(JSON.stringify(pages));
