import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatIndex, isStaticSemantics, loadIndexes } from '../clause-index.ts';
import { algorithmsWithNothingToImplement, nothingToImplement } from '../nothing-to-implement.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { extractClauses } from './extract.ts';
import { renderText } from './render.ts';
import { stepMarker } from './step-markers.ts';

async function index(source) {
  const file = join(scratchFolder({ 'spec.html': source }), 'spec.html');
  const { html } = await renderText(file, { address: 'https://example.com/', date: '2026-01-01' });
  return extractClauses(html);
}

test('a text becomes numbered clauses with step labels and no prose', async () => {
  const clauses = await index(`
    <emu-intro id="intro"><h1>Introduction</h1></emu-intro>
    <emu-clause id="sec-tea" oldids="sec-chai, sec-cha">
      <h1>Tea</h1>
      <emu-grammar type="definition">Cup : \`milk\` Sugar?</emu-grammar>
      <emu-note><emu-alg>1. Only a remark.</emu-alg></emu-note>
      <emu-alg example>1. Only an example.</emu-alg>
      <emu-clause id="sec-brew">
        <h1>Brew ( _pot_ )</h1>
        <emu-grammar>Cup : \`milk\` Sugar?</emu-grammar>
        <emu-alg>
          1. Assert: _pot_ is warm.
          1. If _pot_ is empty, then
            1. NOTE: This happens.
          1. Else,
            1. Repeat,
              1. Pour.
          1. Else, wait.
          1. <del>Stir.</del>
        </emu-alg>
      </emu-clause>
    </emu-clause>
    <emu-annex id="sec-biscuits"><h1>Biscuits</h1></emu-annex>`);

  expect(clauses).toEqual([
    {
      id: 'sec-tea',
      number: '1',
      title: 'Tea',
      oldIds: ['sec-chai', 'sec-cha'],
      nonterminals: ['Cup'],
    },
    {
      id: 'sec-brew',
      number: '1.1',
      title: 'Brew ( pot )',
      parent: 'sec-tea',
      algorithms: [
        {
          productions: ['Cup : milk Sugar?'],
          steps: ['1', '2', '2.a', '3', '3.a', '3.a.i', '4', '5'],
          optionalSteps: ['1', '2.a', '3', '5'],
          kinds: { condition: ['2', '4'], else: ['3', '4'], loop: ['3.a'] },
          hash: expect.stringMatching(/^[0-9a-f]{12}$/),
        },
      ],
    },
    { id: 'sec-biscuits', number: 'A', title: 'Biscuits' },
  ]);

  const written = formatIndex({ format: 1, name: 'tea', address: '', commit: '', clauses });
  expect(JSON.parse(written).clauses).toEqual(clauses);
  expect(written.split('\n').filter((line) => line.startsWith('{"id"'))).toHaveLength(3);
});

test('a hash follows the wording, and not the numbers of other clauses', async () => {
  const target = '<emu-clause id="sec-target"><h1>Target</h1></emu-clause>';
  const clause = (verb) => `
    <emu-clause id="sec-${verb}"><h1>Steps</h1>
      <emu-alg>1. ${verb} as in <emu-xref href="#sec-target"></emu-xref>.</emu-alg>
    </emu-clause>`;
  const [pour, stir] = await index(clause('Pour') + clause('Stir') + target);
  const [, renumbered] = await index(target + clause('Pour'));
  expect(stir.algorithms[0].hash).not.toBe(pour.algorithms[0].hash);
  expect(renumbered.algorithms[0].hash).toBe(pour.algorithms[0].hash);
});

test('an algorithm is static semantics if its title or its paragraph says so', async () => {
  const algorithm = '<emu-grammar>Cup : `milk`</emu-grammar><emu-alg>1. Pour.</emu-alg>';
  const clauses = await index(`
    <emu-clause id="sec-size"><h1>Static Semantics: Size</h1>${algorithm}</emu-clause>
    <emu-clause id="sec-more"><h1>More Cups</h1>
      <p>The static semantics of Size gain this:</p>${algorithm}
      <p>The runtime semantics of Pour gain this:</p>${algorithm}
    </emu-clause>`);
  const answers = clauses.map((clause) =>
    clause.algorithms.map((each) => isStaticSemantics(clause, each)),
  );
  expect(answers).toEqual([[true], [true, false]]);
});

test('markers change style with depth', () => {
  const markers = [0, 1, 2, 3, 4, 5, 6, 7].map((depth) => stepMarker(depth, 4));
  expect(markers).toEqual(['4', 'd', 'iv', '4', 'd', 'iv', 'iv', 'iv']);
  expect([stepMarker(1, 26), stepMarker(1, 27), stepMarker(2, 29)]).toEqual(['z', 'aa', 'xxix']);
});

test('every clause listed as having nothing to implement is in the committed index', () => {
  const indexes = loadIndexes();
  for (const [name, reasons] of [nothingToImplement, algorithmsWithNothingToImplement].flatMap(
    Object.entries,
  )) {
    const ids = indexes.find((text) => text.name === name).clauses.map(({ id }) => id);
    expect(Object.keys(reasons).filter((id) => !ids.includes(id))).toEqual([]);
  }
});

test('a clause that a proposal renames goes by its new heading', async () => {
  const clauses = await index(`
    <emu-clause id="sec-steep">
      <del class="block"><h1>Brew</h1></del>
      <ins class="block"><h1>Steep</h1></ins>
    </emu-clause>`);
  expect(clauses).toEqual([{ id: 'sec-steep', number: '1', title: 'Steep' }]);
});

test.each([
  ['Comma ( , )', 'Comma ( , )'],
  ['Tea <del>Cup</del><ins>Cups</ins>', 'Tea Cups'],
  ['Steep ( <del>_a_</del>, <del>_b_</del>, _c_, <del>_d_</del>, _e_ )', 'Steep ( c, e )'],
  ['Steep ( _a_, <del>_b_</del>, <del>_c_</del> )', 'Steep ( a )'],
])('the title %s is indexed without what is struck out', async (heading, expected) => {
  const [{ title }] = await index(`<emu-clause id="sec-steep"><h1>${heading}</h1></emu-clause>`);
  expect(title).toBe(expected);
});
