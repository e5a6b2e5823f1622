import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parse } from 'node-html-parser';
import { beforeAll, describe, expect, test } from 'vitest';
import { extractRules } from '../../../spec/early-errors/extract.ts';
import { markedRules } from '../../../spec/early-errors/marks.ts';
import { extractClauses } from '../../../spec/indexer/extract.ts';
import { renderText } from '../../../spec/indexer/render.ts';
import { test262 } from '../../../spec/sources/manifest.ts';
import { tallySections } from '../../../spec/test262/sections.ts';
import { analyzeCode } from './code/analyze.ts';
import { renderLibrary } from './index.ts';
import { assembleLibrary } from './library.ts';

const ADDRESS = 'https://tc39.es/ecma262/';
const SCRIPT = '<script>alert(1)</script>';

const PROJECT = {
  'spec.html': `
    <emu-clause id="sec-scope"><h1>Scope</h1><emu-alg>1. Nothing.</emu-alg></emu-clause>
    <emu-clause id="sec-tea"><h1>Tea</h1>
      <p>Not <code>&lt;script&gt;</code>. <img src="img/pot.svg"> <img src="img/lost.svg"></p>
      <emu-clause id="sec-brew" aoid="Brew"><h1>Brew ( _pot_ )</h1>
        <emu-alg>
          1. Let _water_ be Boil().
          1. If _pot_ is cold, then
            1. Warm it.
          1. Return _water_.
        </emu-alg>
      </emu-clause>
      <emu-clause id="sec-boil" aoid="Boil"><h1>Boil ( )</h1><emu-alg>1. Wait.</emu-alg></emu-clause>
      <emu-clause id="sec-get"><h1>[[Get]] ( )</h1></emu-clause>
      <emu-clause id="sec-serve"><h1>Serve</h1>
        <emu-alg>1. Pour.</emu-alg><emu-alg>1. Stir.</emu-alg>
      </emu-clause>
      <emu-note>After the subclauses.</emu-note>
    </emu-clause>
    <emu-clause id="sec-cups"><h1>Cups</h1>
      <emu-clause id="sec-cup-errors"><h1>Static Semantics: Early Errors</h1>
        <emu-grammar>Cup : Mug</emu-grammar>
        <ul><li>It leaks<ul><li>here,</li><li>or there.</li></ul></li><li>It is endless.</li></ul>
        <emu-grammar>Cup : Bowl</emu-grammar>
        <ul><li>It is hot.</li></ul>
      </emu-clause>
      <emu-clause id="sec-fill"><h1>Runtime Semantics: Fill</h1>
        <emu-grammar>Cup : Mug</emu-grammar><emu-alg>1. Drip.</emu-alg>
        <emu-grammar>Cup : Bowl</emu-grammar>
        <emu-alg>
          1. Lift.
          1. Measure.
          1. Tip.
          1. Rest.
        </emu-alg>
        <emu-grammar>Cup : Glass</emu-grammar><emu-alg>1. Drop.</emu-alg>
        <emu-grammar>Cup : Flask</emu-grammar><emu-alg>1. Seal.</emu-alg>
      </emu-clause>
      <emu-clause id="sec-drink"><h1>Drink</h1><emu-alg>1. Sip.</emu-alg></emu-clause>
      <emu-clause id="sec-ifabruptcloseiterator"><h1>Shorthand</h1>
        <emu-alg>1. Short.</emu-alg><emu-alg>1. Long.</emu-alg>
      </emu-clause>
    </emu-clause>`,
  'compiler/codegen/3-cups.ts': `
/**
 * Emits.
 * @spec 3.2 ${ADDRESS}#sec-fill
 * @spec 1 ${ADDRESS}#sec-scope
 * @compiled
 */
export function emitCup(): void {}

export const emitAll = () => emitCup();
`,
  'runtime/3-cups.ts': `
/**
 * The end.
 * @spec 3.2 ${ADDRESS}#sec-fill [2]
 * @continues
 */
function rest(): void {
  // 4. Done.
  return;
}

/**
 * The middle.
 * @spec 3.2 ${ADDRESS}#sec-fill [2]
 * @continues
 */
function tip(): void {
  // 3. Over.
  rest();
}

function Fill(isBowl: boolean): void {
  return isBowl ? Fill_Bowl() : Fill_Mug();
}

/**
 * \`Cup : Mug\`
 * @spec 3.2 ${ADDRESS}#sec-fill [1]
 * @spec 3.2 ${ADDRESS}#sec-fill [3]
 */
function Fill_Mug(): void {
  // 1. Slowly.
  return;
}

/**
 * \`Cup : Bowl\`
 * @spec 3.2 ${ADDRESS}#sec-fill [2]
 */
function Fill_Bowl(): void {
  // 1. Up.
  tip();
  // 2. Host: it has the scales.
}

/**
 * Drinks.
 * @spec 3.3 ${ADDRESS}#sec-drink
 */
export function Drink(): void {
  // 1. Fill it first.
  Fill(true);
}
`,
  'runtime/2-tea.ts': `
import { Boil as heat, type Kettle, Pot } from './2.2-boil.ts';

/**
 * Makes tea, not ${SCRIPT}.
 * @spec 2.1 ${ADDRESS}#sec-brew
 */
export function Brew(pot: Pot, kettle: Kettle): string {
  // Fast path: it is made.
  if (pot.internal_get()) return '${SCRIPT}';
  // 1-2. Not ${SCRIPT}.
  const water = fetchWater() + kettle.whistle();
  // 3. Done.
  return water;
}

function fetchWater(): string {
  return heat(1);
}

/**
 * Pours.
 * @spec 2.4 ${ADDRESS}#sec-serve [1]
 * @spec 2.2 ${ADDRESS}#sec-boil
 * @compiled
 */
export function serve(Brew: () => void): void {
  Brew();
}
`,
  'runtime/2.2-boil.ts': `
/**
 * Boils.
 * @spec 2.2 ${ADDRESS}#sec-boil
 */
export function Boil(litres: number): string;
export function Boil(litres: string): string;
export function Boil(litres: unknown): string {
  // 1. Patience.
  return \`\${litres} // l\`;
}

/**
 * Reads.
 * @spec 2.3 ${ADDRESS}#sec-get
 */
function ordinary_get(): boolean {
  return false;
}

export interface Kettle {
  whistle(): string;
}

export class Pot implements Kettle {
  internal_get(): boolean {
    return ordinary_get();
  }

  /**
   * Whistles.
   * @spec 2.3 ${ADDRESS}#sec-get
   */
  whistle(): string {
    return '';
  }
}
`,
  'runtime/loop.ts': `
import { Brew } from './2-tea.ts';
export const table = () => [Brew];
export const run = (pot) => Brew(pot, pot);
`,
};

const MARKS = [
  { name: '3.1 rule 1', file: 'compiler/parser/a.ts', line: 5, isComment: false },
  { name: '3.1 rule 2', file: 'compiler/parser/a.ts', line: 6, isComment: true },
  { name: '3.1 rule 3', file: 'compiler/parser/a.ts', line: 7, isComment: false },
  { name: '3.1 rule 3', file: 'compiler/parser/b.ts', line: 8, isComment: false },
];

let index, texts, files, rules;

beforeAll(async () => {
  const root = mkdtempSync(join(tmpdir(), 'gloss262-'));
  for (const [path, content] of Object.entries(PROJECT)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  const source = { address: ADDRESS, date: '2026-01-01' };
  const { html } = await renderText(join(root, 'spec.html'), source);
  const readFigure = (path) => (path === 'img/pot.svg' ? Buffer.from('<svg/>') : undefined);
  index = { name: 'ecma262', address: ADDRESS, clauses: extractClauses(html) };
  texts = new Map([['ecma262', { html, readFigure }]]);
  files = analyzeCode(root);
  rules = markedRules(MARKS, extractRules(html, index.clauses));
  return () => rmSync(root, { recursive: true });
});

function conformanceOf(paths, failures) {
  const tests = paths.map((path) => ({ path }));
  const placements = new Map(
    paths.map((path) => [path, { text: 'ecma262', clauseId: 'sec-brew' }]),
  );
  const tally = tallySections(tests, placements, failures, [index]);
  return { tests, placements, results: { failures }, tally };
}

function build({ conformance = undefined, loaded = texts, code = files } = {}) {
  const part = renderLibrary({ ...assembleLibrary([index], loaded, code, conformance), rules });
  const page = (path) =>
    parse(part.pages.find((each) => each.path === path).content.markup, { blockTextElements: {} });
  const main = page('spec/ecma262/1.html');
  return { part, page, main, clause: (id) => main.getElementById(id) };
}

const textsOf = (element, selector) => element.querySelectorAll(selector).map(({ text }) => text);
const attributes = (element, selector, name) =>
  element.querySelectorAll(selector).map((each) => each.getAttribute(name));
const linkOf = (element, selector, text) =>
  element
    .querySelectorAll(selector)
    .find((each) => each.text === text)
    ?.getAttribute('href');
const fact = (clause, label) =>
  clause.querySelectorAll('dt').find(({ text }) => text === label)?.nextElementSibling;

describe('a clause', () => {
  test('ties each step to its lines, and marks a fast path', () => {
    const brew = build().clause('sec-brew');
    expect(attributes(brew, '.step', 'data-step')).toEqual(['1:1', '1:2', '1:2.a', '1:3']);
    expect(attributes(brew, '.passage', 'data-steps')).toEqual(['1:1 1:2 1:2.a', '1:3']);
    expect(textsOf(brew, '.passage')[1]).toBe('  // 3. Done.\n  return water;\n');
    expect(textsOf(brew, '.fast-path .line')).toHaveLength(2);
  });

  test('links names on both sides', () => {
    const { clause } = build();
    const brew = clause('sec-brew');
    expect(linkOf(brew, '.spec-text a', 'Boil')).toBe('#sec-boil');
    expect(linkOf(brew, '.listing a', 'internal_get')).toBe('#sec-get');
    expect(linkOf(brew, '.listing a', 'fetchWater')).toBe('../../source/runtime/2-tea.ts.html#L17');
    expect(linkOf(brew, '.clause-links a', 'tc39.es')).toBe(`${ADDRESS}#sec-brew`);
    expect(textsOf(clause('sec-serve'), '.listing a'), 'a parameter is no operation').toEqual([]);
  });

  test('counts calls through helpers, aliases, overloads and interfaces, but not tables', () => {
    const { clause } = build();
    const names = (id, label) => textsOf(fact(clause(id), label), 'a');
    expect(names('sec-brew', 'Calls')).toEqual(['Boil', 'ordinary_get', 'Pot.whistle']);
    expect(names('sec-brew', 'Called by')).toEqual(['run']);
    expect(names('sec-boil', 'Called by')).toEqual(['Brew']);
  });

  test('folds a compiled function that is shown in full elsewhere', () => {
    const { clause } = build();
    expect(textsOf(clause('sec-boil'), 'details.function summary > code')).toEqual(['serve']);
    expect(clause('sec-serve').querySelector('div.function').text).toContain('function serve');
  });

  test('says what is not implemented, and what need not be', () => {
    const { clause } = build();
    const [first, second] = clause('sec-serve').querySelectorAll('.spread');
    expect(textsOf(first, '.missing')).toEqual([]);
    expect(textsOf(second, '.step, .missing')).toEqual([
      'Stir.',
      'Algorithm 2 of 2 is not implemented.',
    ]);
    expect(textsOf(clause('sec-scope'), '.exempt, .missing')).toEqual([
      'Nothing to implement in 1. Says what the standard is about.',
    ]);
    expect(textsOf(fact(clause('sec-scope'), 'Compiler'), 'summary > code')).toEqual(['emitCup']);
  });

  test('keeps text that follows its subclauses in place', () => {
    expect(build().clause('sec-serve').nextElementSibling.text).toContain('After the subclauses.');
  });

  test('shows a copy of a figure, and links out for one that the sources lack', () => {
    const { part, clause } = build();
    expect([...part.files.keys()]).toEqual(['spec/ecma262/img/pot.svg']);
    expect(attributes(clause('sec-tea'), 'img', 'src')).toEqual(['img/pot.svg']);
    expect(attributes(clause('sec-tea'), 'p a', 'href')).toEqual([`${ADDRESS}img/lost.svg`]);
  });
});

describe('a syntax clause', () => {
  const rowsOf = (clause) => clause.querySelectorAll('.spread');

  test('has the function of each production beside it, and then those that continue it', () => {
    const rows = rowsOf(build().clause('sec-fill'));
    const names = (row) => textsOf(row, '.listing').map((code) => /function (\w+)/.exec(code)[1]);
    expect(rows.map(names)).toEqual([['Fill_Mug'], ['Fill_Bowl', 'tip', 'rest'], ['Fill_Mug'], []]);
    const keys = [['1:1'], ['2:1', '2:2', '2:3', '2:4'], ['3:1']];
    expect(rows.map((row) => attributes(row, '.passage', 'data-steps'))).toEqual([...keys, []]);
    expect(rows.map((row) => attributes(row, '.step', 'data-step'))).toEqual([...keys, ['4:1']]);
  });

  test('folds the compiler below the text, and says what only the compiler does', () => {
    const { clause, page } = build();
    const fill = clause('sec-fill');
    expect(textsOf(fact(fill, 'Compiler'), 'details summary')).toEqual(['emitCup codegen Emits.']);
    expect(textsOf(rowsOf(fill)[3], '.exempt')[0]).toContain(
      'Algorithm 4 of 4 is not taken step by step.',
    );
    expect(linkOf(page('source/compiler/codegen/3-cups.ts.html'), '.listing a', 'emitCup')).toBe(
      '#L8',
    );
  });

  test('shows and counts apart a step that the code does not take', () => {
    const { clause, page } = build();
    const fill = clause('sec-fill');
    expect(fill.querySelectorAll('.performer').map(({ parentNode }) => parentNode.text)).toEqual([
      'Measure. host',
    ]);
    expect(attributes(fill, '[data-performer]', 'data-steps')).toEqual(['2:2']);
    expect(fact(fill, 'Steps').text).toBe(
      '7 counted: 5 labelled singly, 1 left to the host, 1 unlabelled',
    );
    const all = page('spec/index.html').querySelectorAll('.step-table tr').at(-1);
    expect(textsOf(all, 'td').map(Number)).toEqual([16, 8, 3, 1, 0, 0, 0, 4]);
  });

  test('is called as one operation, and not as each of its productions', () => {
    const { clause } = build();
    expect(textsOf(fact(clause('sec-drink'), 'Calls'), 'a')).toEqual(['Fill']);
    expect(textsOf(fact(clause('sec-fill'), 'Called by'), 'a')).toEqual(['Fill']);
  });
});

test('an algorithm with nothing to implement gives its reason', () => {
  const rows = build().clause('sec-ifabruptcloseiterator').querySelectorAll('.gloss');
  expect(rows.map(({ text }) => text)).toEqual([
    expect.stringContaining(
      'Nothing to implement in algorithm 1. Shows how the shorthand is written.',
    ),
    'Algorithm 2 of 2 is not implemented.',
  ]);
});

describe('an early error rule', () => {
  test.each([
    ['with the text', () => texts, ['It leaks', 'It is endless.', 'It is hot.']],
    ['without it', () => new Map(), ['Cup : Mug', 'Cup : Mug', 'Cup : Bowl']],
  ])('links to its checks, %s', (_, loaded, starts) => {
    const notes = build({ loaded: loaded() })
      .clause('sec-cup-errors')
      .querySelectorAll('.rule-checks');
    expect(notes.map(({ text }) => text)).toEqual([
      'Rule 1 is checked at a.ts:5.',
      'Rule 2 has no error of its own: see a.ts:6.',
      'Rule 3 is checked at a.ts:7, b.ts:8.',
    ]);
    expect(notes.map(({ parentNode }) => parentNode.firstChild.text)).toEqual(starts);
    expect(linkOf(notes[2], 'a', 'b.ts:8')).toBe('../../source/compiler/parser/b.ts.html#L8');
  });
});

describe('tests', () => {
  test('are linked at the pinned commit, the failing ones first', () => {
    const conformance = conformanceOf(['a.js', 'b.js'], new Map([['b.js', 'Too weak']]));
    const brew = build({ conformance }).clause('sec-brew');
    expect(brew.querySelector('.rate').text).toBe('1 of 2 (50.00%)');
    expect(textsOf(brew, '.test-list li')).toEqual(['b.js Fails: Too weak', 'a.js']);
    expect(linkOf(brew, '.fails a', 'b.js')).toBe(
      `https://github.com/tc39/test262/blob/${test262.commit}/test/b.js`,
    );
  });

  test('go on pages of their own when there are many', () => {
    const paths = Array.from({ length: 1200 }, (_, number) => `${number}.js`);
    const { clause, page } = build({ conformance: conformanceOf(paths, new Map()) });
    expect(attributes(fact(clause('sec-brew'), 'Tests'), 'a', 'href')).toEqual(['tests/2.1.html']);
    const pages = ['2.1', '2.1-2'].map((name) => page(`spec/ecma262/tests/${name}.html`));
    expect(pages.flatMap((each) => textsOf(each, 'li'))).toEqual(paths);
  });
});

test('markup in source, test names and failures appears as text', () => {
  const conformance = conformanceOf([`${SCRIPT}.js`], new Map([[`${SCRIPT}.js`, SCRIPT]]));
  const { part, clause } = build({ conformance });
  for (const { content } of part.pages) expect(content.markup).not.toContain('<script');
  for (const place of ['.gloss-summary', '.fast-path', '.passage', '.fails a', '.message']) {
    expect(clause('sec-brew').querySelector(place).text).toContain(SCRIPT);
  }
});

test('every file has a page with its exact text and an anchor on each line', () => {
  const { page } = build();
  for (const path of ['runtime/2.2-boil.ts', 'runtime/loop.ts']) {
    const source = page(`source/${path}.html`);
    expect(textsOf(source, '.line').join('')).toBe(PROJECT[path]);
    expect(source.getElementById('L2').text).toBe(`${PROJECT[path].split('\n')[1]}\n`);
  }
});

test('a clause is found by the names of its functions', () => {
  expect(build().part.searchEntries).toContainEqual({
    title: '[[Get]] ( )',
    number: '2.3',
    names: ['ordinary_get', 'Pot.whistle'],
    context: 'ECMA-262',
    link: 'spec/ecma262/1.html#sec-get',
  });
});

test('without the sources, a clause has its code, links out and says how to get the text', () => {
  const { main, clause } = build({ loaded: new Map() });
  expect(main.querySelector('.absence').text).toContain('npm run sources -- ecma262');
  expect(attributes(clause('sec-brew'), '.spec-text a', 'href')).toEqual([`${ADDRESS}#sec-brew`]);
  expect(clause('sec-brew').querySelector('.listing').text).toContain('function Brew');
});

test('a page over 1 MB fails the build', () => {
  const huge = { path: 'runtime/huge.ts', lines: [[{ text: 'x'.repeat(1e6) }]], definitions: [] };
  expect(() => build({ code: [huge] })).toThrow(/source\/runtime\/huge\.ts\.html would take/);
});
