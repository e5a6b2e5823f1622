import { expect, test } from 'vitest';
import { measureCoverage } from './coverage.ts';
import { printSummary, printSummaryOfPaths } from './summary.ts';
import { algorithm, sampleFiles, sampleFunction as fn, sampleText } from './testing.ts';

const long = algorithm(`
  1 Assert: thirsty.
  2 If cold, then
  2.a Heat.
  3 Fill.
  4 Wait.
  5 Count.
  6 Look.
  7 Read.
  8 Spill.
  9 Pour.
  10 Drink.
  11 Return unused.`);
const short = () => algorithm('1 Fill.\n2 Pour.');
const texts = [
  sampleText('ecma262', long, short(), short(), short(), short()),
  sampleText('amended', algorithm('1 Fill.\n2 Stir.\n3 Pour.'), short()),
];
texts[0].clauses[3].title = 'Static Semantics: Size';

const files = sampleFiles([
  fn('begin', 'ecma262:1.1 amended:1.1', '1 2-2.a 3-4 5:Host 6:Tables 7:Parser 8:Never'),
  fn('goOn', 'ecma262:1.1 @continues', '9 9 11'),
  fn('twins', 'ecma262:1.2 ecma262:1.3 amended:1.2', '1 2'),
  fn('emit', 'ecma262:1.1 ecma262:1.4 ecma262:1.5 @compiled', '10'),
]);

function printed(printer, statuses) {
  const lines = [];
  printer(statuses, (line) => lines.push(line.trim().replace(/ {2,}/g, ' | ')));
  return lines;
}

const ofPaths = (file) => {
  const related = files.filter((each) => each !== file);
  return printed(printSummaryOfPaths, measureCoverage(texts, [file], related));
};

test('counts each step that is not optional once', () => {
  expect(printed(printSummary, measureCoverage(texts, files)).slice(3)).toEqual([
    'Runtime algorithms of ECMA-262 that only @compiled functions claim: 1',
    'Steps that need a label:',
    'steps | own label | in a run | host | tables | parser | never | unlabelled | own share',
    'ecma262 | 18 | 7 | 2 | 1 | 1 | 1 | 1 | 5 | 38.88%',
    'amended | 5 | 2 | 0 | 0 | 0 | 0 | 0 | 3 | 40.00%',
    'all | 23 | 9 | 2 | 1 | 1 | 1 | 1 | 8 | 39.13%',
    'Unlabelled in ecma262: 2 in static semantics that only @compiled functions claim.',
    'Unlabelled in ecma262: 2 in runtime algorithms that only @compiled functions claim.',
    'Unlabelled in amended: 3 in versions of an algorithm whose labels follow another text.',
  ]);
});

test('for paths, counts the whole of each algorithm that they label', () => {
  const lines = ofPaths(files[1]);
  expect(lines[0]).toBe('Algorithms implemented under these paths: 1 of 7 (14.28%)');
  expect(lines.at(-1)).toBe('ecma262 | 10 | 3 | 2 | 1 | 1 | 1 | 1 | 1 | 30.00%');
});

test('for paths, leaves out what they compile and another function labels', () => {
  expect(ofPaths(files[3])).toContain('ecma262 | 4 | 0 | 0 | 0 | 0 | 0 | 0 | 4 | 0.00%');
});
