import { parseArgs } from 'node:util';
import type { AnnotatedFile } from '../annotations/model.ts';
import type { TextIndex } from '../clause-index.ts';
import { extractClauses } from '../indexer/extract.ts';
import { renderText, type RenderedText } from '../indexer/render.ts';
import { UserError } from '../project.ts';
import type { SpecText } from '../sources/manifest.ts';
import { findChanges } from './changes.ts';
import { identifyCheckout, type Checkout } from './checkout.ts';
import { readWordings, type Edition, type Wordings } from './edition.ts';
import { formatReport } from './report.ts';

const USAGE = `Usage: npm run spec:diff -- [--text NAME] DIR

Lists the algorithms that were added, removed, changed or renumbered since the
pinned commit, each with the functions to revisit.

  DIR          a checkout of one of the pinned texts, or its main file
  --text NAME  which text it is, such as ecma402, if that is in doubt`;

/** What a checkout is compared with. */
export interface Setting {
  texts: SpecText[];
  indexes: TextIndex[];
  hasSource: (text: SpecText) => boolean;
  renderPinnedText: (text: SpecText) => Promise<RenderedText>;
  readAnnotations: () => AnnotatedFile[];
  print: (line: string) => void;
}

/** Runs `spec:diff` and returns the exit code: 1 if there is a difference. */
export async function diffCommand(args: string[], setting: Setting): Promise<number> {
  const { texts, indexes, print } = setting;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { text: { type: 'string' }, help: { type: 'boolean' } },
  });
  if (values.help) {
    print(USAGE);
    return 0;
  }
  if (positionals.length !== 1) throw new UserError(`Give one checkout.\n\n${USAGE}`);

  const checkout = identifyCheckout(positionals[0], values.text, texts, indexes);
  const { text, entryFile } = checkout;
  const index = indexes.find(({ name }) => name === text.name)!;
  print(
    `Comparing ${entryFile} with ${text.name} as of ${text.date} (${text.commit.slice(0, 10)}).`,
  );

  const after = await readCheckout(checkout, setting);
  const before = { clauses: index.clauses, wordings: await pinnedWordings(text, setting) };
  const changes = findChanges(before, after);
  const report = formatReport(changes, index, setting.readAnnotations());
  report.lines.forEach((line) => print(line));
  return report.differs ? 1 : 0;
}

async function readCheckout({ text, entryFile }: Checkout, setting: Setting): Promise<Edition> {
  // The index was made with these, and references to other texts would read differently without.
  const biblios = [];
  for (const cited of setting.texts.filter(({ name }) => text.cites.includes(name))) {
    biblios.push((await setting.renderPinnedText(cited)).biblio);
  }
  try {
    const { html } = await renderText(entryFile, text, biblios);
    return { clauses: extractClauses(html), wordings: readWordings(html) };
  } catch (error) {
    const reason = (error as Partial<Error>).message ?? String(error);
    throw new UserError(`Cannot render ${entryFile} with ecmarkup: ${reason}`);
  }
}

async function pinnedWordings(text: SpecText, setting: Setting): Promise<Wordings> {
  if (setting.hasSource(text)) return readWordings((await setting.renderPinnedText(text)).html);
  setting.print(`To see the words of changed steps, run \`npm run sources -- ${text.name}\`.`);
  return new Map();
}
