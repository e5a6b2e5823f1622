import { expect, test } from 'vitest';
import { readAnnotations } from './read.ts';

const header = (number) => `/**\n * Purpose.\n * @spec ${number} https://example.com/#id\n */`;
const read = (source) => readAnnotations('1-sample.ts', source);
const lines = (firstLine, lastLine = firstLine) => ({ firstLine, lastLine });

test('gives the lines of a function, its comments and their code', () => {
  const file = read(`/**
 * Brews tea.
 * @spec 1.2 https://example.com/#brew [1, 3-4]
 * @compiled
 */
export function brew() {
  // 1. Warm the pot,
  // and the cups.
  warm();
  if (empty) {
    // 2.a-2.c. Fill it.
    fill();
  }
  // Fast path: bags need no strainer.
  if (bag) return;
  // 3. Nothing to do.
}`);
  expect(file.unreadable).toEqual([]);
  expect(file.functions).toEqual([
    {
      name: 'brew',
      ...lines(6, 17),
      summary: 'Brews tea.',
      references: [
        { number: '1.2', address: 'https://example.com/#brew', algorithms: [1, 3, 4], line: 3 },
      ],
      compiled: true,
      continues: false,
      handle: { kind: 'variable', name: 'brew' },
      nested: false,
      steps: [
        {
          label: '1',
          words: 'Warm the pot, and the cups.',
          comment: lines(7, 8),
          code: lines(9, 10),
          standsOver: 'code',
        },
        {
          label: '2.a',
          lastLabel: '2.c',
          words: 'Fill it.',
          comment: lines(11),
          code: lines(12),
          standsOver: 'code',
        },
        { label: '3', words: 'Nothing to do.', comment: lines(16), standsOver: 'nothing' },
      ],
      fastPaths: [{ words: 'bags need no strainer.', comment: lines(14), code: lines(15) }],
    },
  ]);
});

test('finds constants, methods and overloaded functions', () => {
  const { functions, unreadable } = read(`
    ${header(1)}
    export const arrow: Steps = () => {};
    class Pot {
      ${header(2)}
      pour() {}
    }
    const table = {
      ${header(3)}
      stir() {},
    };
    ${header(4)}
    function overloaded(a: string): void;
    function overloaded(a: unknown) {
      // 1. In the implementation.
    }`);
  expect(unreadable).toEqual([]);
  expect(functions.map(({ name }) => name)).toEqual(['arrow', 'pour', 'stir', 'overloaded']);
  expect(functions[3].steps).toHaveLength(1);
});

test('a step belongs to the innermost annotated function', () => {
  const { functions } = read(`
    ${header(1)}
    function outer() {
      const closure = () => {
        // 1.a. Of outer.
      };
      ${header(2)}
      function inner() {
        // 1. Of inner.
      }
      // 2. Of outer.
    }`);
  const labels = functions.map(({ steps }) => steps.map(({ label }) => label));
  expect(labels).toEqual([['1.a', '2'], ['1']]);
});

test('text inside literals is no comment', () => {
  const { functions } = read(`
    ${header(1)}
    function f() {
      const text = [/\\/*/, '/*', \`\${1}
        // 7. In a template.
      \`];
      // 1. Real.
    } /* end */`);
  expect(functions[0].steps.map(({ label }) => label)).toEqual(['1']);
});

test('a note that starts with who takes the step has a performer', () => {
  const { functions } = read(`
    ${header(1)}
    function f() {
      // 1-9. Host: its arithmetic.
      // 10. Tables: at build time.
      // 11. Parser: done already.
      // 12. Never: there is one realm.
      // 13. Hosts: differ.
      // 14. Ask the Host: it knows.
    }`);
  const { steps } = functions[0];
  const performers = ['host', 'tables', 'parser', 'never', undefined, undefined];
  expect(steps.map(({ performer }) => performer)).toEqual(performers);
  expect(steps[0].words).toBe('Host: its arithmetic.');
});
