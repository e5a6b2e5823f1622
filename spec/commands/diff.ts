// npm run spec:diff [-- --help]
import { readProjectAnnotations } from '../annotations/files.ts';
import { loadIndexes } from '../clause-index.ts';
import { diffCommand } from '../diff/command.ts';
import { renderPinnedText } from '../indexer/render.ts';
import { projectRoot, runCommand } from '../project.ts';
import { findSource } from '../sources/locate.ts';
import { specTexts } from '../sources/manifest.ts';

await runCommand(() =>
  diffCommand(process.argv.slice(2), {
    texts: specTexts,
    indexes: loadIndexes(),
    hasSource: (text) => findSource(text) !== undefined,
    renderPinnedText,
    readAnnotations: () => readProjectAnnotations(projectRoot),
    print: console.log,
  }),
);
