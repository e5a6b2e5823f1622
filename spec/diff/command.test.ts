import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readAnnotations } from '../annotations/read.ts';
import { extractClauses } from '../indexer/extract.ts';
import { renderText } from '../indexer/render.ts';
import { UserError } from '../project.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { diffCommand } from './command.ts';

const ADDRESS = 'https://tc39.es/tea/';
const tea = {
  name: 'tea',
  address: ADDRESS,
  entry: 'spec.html',
  commit: 'abc',
  date: '2026-01-01',
  cites: [],
};
const coffee = { ...tea, name: 'coffee', address: 'https://tc39.es/coffee/', entry: 'spec.emu' };

const steps = (...lines) =>
  `<emu-alg>\n${lines.map((line) => line.replace(/^ */, '$&1. ')).join('\n')}\n</emu-alg>`;
const rule = (production, ...lines) => `<emu-grammar>${production}</emu-grammar>${steps(...lines)}`;
const clause = (id, title, body, more = '') =>
  `<emu-clause id="${id}" ${more}><h1>${title}</h1>${body}</emu-clause>`;

const BREWING = ['Boil.', 'If it is cold, then', '  Wait.', 'Pour.'];
const MILK = rule('Cup : `milk`', 'Return milk.');
const LEMON = rule('Cup : `lemon`', 'Return nothing.');
const SUGAR = rule('Cup : `sugar`', 'Return nothing.');
const PINNED = {
  brew: clause('sec-brew', 'Brew', steps(...BREWING)),
  serve: clause('sec-serve', 'Serve', MILK + LEMON + SUGAR),
  wash: clause('sec-wash', 'Wash', steps('Rinse the cup.') + steps('Dry the pot.')),
  chat: clause('sec-chat', 'Chat', '<p>Prose.</p>'),
  leave: clause('sec-leave', 'Leave', '<p>Prose that no function names.</p>'),
};

const CODE = [
  ['Brew', '1', 'sec-brew'],
  ['milk', '2', 'sec-serve [1]'],
  ['lemon', '2', 'sec-serve [2]'],
  ['sugar', '2', 'sec-serve [3]'],
  ['wash', '3', 'sec-wash', '@compiled'],
  ['Chat', '4', 'sec-chat'],
].map(
  ([name, number, id, tag = '']) =>
    `/**\n * Words.\n * @spec ${number} ${ADDRESS}#${id}\n * ${tag}\n */\nfunction ${name}() {}\n`,
);

const page = (edits = {}) => Object.values({ ...PINNED, ...edits }).join('\n');
let pinned;

async function run(args, hasSource = true) {
  pinned ??= await renderText(join(scratchFolder({ 'spec.html': page() }), 'spec.html'), tea);
  const lines = [];
  const code = await diffCommand(args, {
    texts: [tea, coffee],
    indexes: [
      { ...tea, clauses: extractClauses(pinned.html) },
      { ...coffee, clauses: [{ id: 'sec-grind', number: '1', title: 'Grind' }] },
    ],
    hasSource: () => hasSource,
    renderPinnedText: async () => pinned,
    readAnnotations: () => [readAnnotations('tea.ts', CODE.join(''))],
    print: (line) => lines.push(line),
  });
  return { code, output: lines.join('\n') };
}

/** The report's entries, each on one line and without the clause's title. */
async function entries(edits, hasSource = true) {
  const folder = scratchFolder({ 'spec.html': page(edits) });
  const { code, output } = await run([folder, '--text=tea'], hasSource);
  expect(code).toBe(1);
  const blocks = output.replaceAll(ADDRESS, '').split('\n\n').slice(1, -1);
  return blocks.map((block) => block.split('\n  ').toSpliced(1, 1).join(' | '));
}

describe('the report', () => {
  test('an unchanged text has no differences, however it is laid out', async () => {
    const { code, output } = await run([
      scratchFolder({ 'spec.html': page().replace('Boil.', 'Boil.  ') }),
    ]);
    expect(code).toBe(0);
    expect(output).toMatch(/^Comparing .* with tea as of 2026-01-01 \(abc\)\.\nNo differences\.$/);
  });

  test('a changed algorithm shows its steps, its function and the totals', async () => {
    const brew = clause('sec-brew', 'Brew', steps('Fill.', ...BREWING.with(3, 'Pour slowly.')));
    const { output } = await run([scratchFolder({ 'spec.html': page({ brew }) })]);
    expect(output.split('\n').slice(2)).toEqual([
      'CHANGED 1 https://tc39.es/tea/#sec-brew',
      '  Brew',
      '  + 1. Fill.',
      '  steps 1-2.a are now 2-3.a',
      '  - 3. Pour.',
      '  + 4. Pour slowly.',
      '  revisit tea.ts:3 Brew',
      '',
      '0 added, 0 removed, 1 changed, 0 renumbered.',
    ]);
  });

  test.each([
    [['Boil.', 'If it is cold, then', '  Wait.', '  Pour.'], 'step 3 is now 2.b', true],
    [['Boil.', 'Wait.', 'Pour.', 'Sip.'], 'labels that are gone: 2.a | labels that are new: 4'],
    [BREWING.with(0, 'Heat.'), 'the same labels, with other words'],
  ])('steps %j give "%s"', async (lines, details, hasSource = false) => {
    expect(await entries({ brew: clause('sec-brew', 'Brew', steps(...lines)) }, hasSource)).toEqual(
      [`CHANGED 1 #sec-brew | ${details} | revisit tea.ts:3 Brew`],
    );
  });

  test('an inserted algorithm renumbers the later ones, though it has their words', async () => {
    const honey = rule('Cup : `honey`', 'Return nothing.');
    const serve = clause('sec-serve', 'Serve', MILK + honey + LEMON + SUGAR);
    expect(await entries({ serve })).toEqual([
      'ADDED 2 #sec-serve [2] | Cup : honey | no function implements it',
      'RENUMBERED 2 #sec-serve | [2-3] are now [3-4] | revisit tea.ts:15 lemon | revisit tea.ts:21 sugar',
    ]);
  });

  test('without productions, an edited algorithm is told from a new one by its words', async () => {
    const body = steps('Rinse the cup.') + steps('Find a towel.') + steps('Dry the big pot.');
    expect(await entries({ wash: clause('sec-wash', 'Wash', body) })).toEqual([
      'ADDED 3 #sec-wash [2] | revisit tea.ts:27 wash',
      'CHANGED 3 #sec-wash [3] | - 1. Dry the pot. | + 1. Dry the big pot. | revisit tea.ts:27 wash',
      'RENUMBERED 3 #sec-wash | [2] is now [3] | revisit tea.ts:27 wash',
    ]);
  });

  test('a removed algorithm and a changed production', async () => {
    const serve = clause('sec-serve', 'Serve', rule('Cup : `milk` Foam', 'Return milk.') + LEMON);
    expect(await entries({ serve })).toEqual([
      'REMOVED 2 #sec-serve [3] | Cup : sugar | revisit tea.ts:21 sugar',
      'CHANGED 2 #sec-serve [1] | Cup : milk Foam | - for Cup : milk | + for Cup : milk Foam | revisit tea.ts:9 milk',
    ]);
  });

  test('clauses come and go, and prose counts if a function names it', async () => {
    const wash = clause('sec-dry', 'Dry', steps('Hang it up.')) + PINNED.wash;
    expect(await entries({ wash, chat: '', leave: '' })).toEqual([
      'ADDED 3 #sec-dry | no function implements it',
      'REMOVED 4 #sec-chat | revisit tea.ts:33 Chat',
      'RENUMBERED 4 #sec-wash | was 3 | revisit tea.ts:27 wash',
    ]);
    expect(await entries({ brew: clause('sec-buy', 'Buy', '') })).toEqual([
      'REMOVED 1 #sec-brew | its clause is gone | revisit tea.ts:3 Brew',
    ]);
  });

  test('an id that became an old id is followed', async () => {
    const body = steps(...BREWING, 'Sip.');
    const brew = clause('sec-steep', 'Steep', body, 'oldids="sec-soak, sec-brew"');
    expect(await entries({ brew })).toEqual([
      'CHANGED 1 #sec-steep | + 4. Sip. | revisit tea.ts:3 Brew',
      'RENUMBERED 1 #sec-steep | was #sec-brew | revisit tea.ts:3 Brew',
    ]);
  });

  test('merged clauses keep their algorithms', async () => {
    const body = steps(...BREWING) + steps('Rinse the cup.') + steps('Dry the pot.');
    const brew = clause('sec-brew', 'Brew', body, 'oldids="sec-wash"');
    expect(await entries({ brew, wash: clause('sec-rest', 'Rest', '') })).toEqual([
      'RENUMBERED 1 #sec-brew | was 3 | was #sec-wash | [1-2] are now [2-3] | revisit tea.ts:27 wash',
    ]);
  });

  test('an algorithm is found again under an id that does not record the old one', async () => {
    const moved = 'RENUMBERED 1 #sec-new | moved from 1 #sec-brew | revisit tea.ts:3 Brew';
    expect(await entries({ brew: clause('sec-new', 'Steep', steps(...BREWING)) })).toEqual([moved]);
    expect(await entries({ brew: clause('sec-new', 'Brew', steps(...BREWING, 'Sip.')) })).toEqual([
      'CHANGED 1 #sec-new | + 4. Sip. | revisit tea.ts:3 Brew',
      moved,
    ]);
  });
});

describe('the checkout', () => {
  const other = clause('sec-other', 'Other', '');
  const located = `<pre class="metadata">\nlocation: ${coffee.address}\ncopyright: false\n</pre>`;

  test.each([
    ['tea', { 'spec.emu': '<emu-import href="a/b.html"></emu-import>', 'a/b.html': page() }, []],
    ['coffee', { 'spec.html': clause('sec-mill', 'Mill', '', 'oldids=sec-grind') }, []],
    ['coffee', { 'spec.html': located + other }, []],
    ['tea', { 'spec.html': located + other }, ['--text', 'tea']],
  ])('is recognized as %s (%#)', async (name, files, flags) => {
    expect((await run([scratchFolder(files), ...flags])).output).toContain(`with ${name} as of`);
  });

  test('may be given as its main file', async () => {
    expect((await run([join(scratchFolder({ 'x.html': page() }), 'x.html')])).code).toBe(0);
  });

  test.each([
    [{ 'README.md': '' }, [], /is not a checkout of a specification: it has none of spec.html/],
    [{ 'spec.html': '<p>Hello</p>' }, [], /not a specification in ecmarkup/],
    [{ 'spec.html': '<span class="secnum">1</span>' }, [], /Give its source/],
    [{ 'spec.html': other }, [], /Cannot tell which .* --text, as one of tea, coffee/],
    [{ 'spec.html': other }, ['--text=cocoa'], /"cocoa" is not one of tea, coffee/],
    [{ 'spec.html': other }, ['again'], /Give one checkout/],
    [{ 'spec.html': '<emu-import href="lost.html">' }, [], /Cannot read .*lost.html/],
    [{ 'spec.html': '<emu-import href="spec.html">' }, [], /imports itself/],
    [{ 'spec.html': `<emu-biblio href="x.json"></emu-biblio>${page()}` }, [], /Cannot render/],
  ])('is refused with a reason (%#)', async (files, flags, message) => {
    const error = await run([scratchFolder(files), ...flags]).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(message);
  });

  test('must exist', async () => {
    await expect(run([join(scratchFolder(), 'lost')])).rejects.toThrow(/There is no folder/);
  });
});
