import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { combineCoverage, CoverageCollector, readCoverage, writeCoverage } from './coverage.ts';

const address = 'https://example.com/#f';

const planOf = (...labels) => ({
  clauses: { [address]: { text: 'sample', address } },
  operations: [{ address, name: 'f', file: '1.ts' }],
  steps: labels.map((label, line) => ({ operation: 0, label, line, count: 1 })),
  branches: [],
});

function measure(plan, ...runs) {
  const collector = new CoverageCollector(plan);
  for (const [test, probes] of runs) collector.add(test, probes);
  return collector.steps();
}

const outline = (steps) =>
  steps.map(({ label, reach, tests }) => [label, reach, ...tests].join(' '));

test('the examples are tests of the clause, and then the shortest', () => {
  const runs = [5, 1, 4, 2].map((bytes) => [{ path: `t${bytes}`, bytes }, [0]]);
  runs.push([{ path: 'own', bytes: 99, address }, [0]]);
  expect(outline(measure(planOf('1'), ...runs))).toEqual(['1 fully own t1 t2']);
});

test('a record outlives a change to the code, and a later run adds to it', () => {
  const file = join(scratchFolder({}), 'coverage.json');
  writeCoverage(file, measure(planOf('1', '2'), [{ path: 'old', bytes: 1 }, [0]]));
  const changed = planOf('0', '1', '2');
  const recorded = readCoverage(file, changed);
  expect(outline(recorded)).toEqual(['0 ', '1 fully old', '2 never']);
  const latest = measure(changed, [{ path: 'new', bytes: 1 }, [2]]);
  expect(outline(combineCoverage(recorded, latest))).toEqual([
    '0 never',
    '1 fully old',
    '2 fully new',
  ]);
});

test.each(['', 'null', '{ "format": 2 }', '{ "format": 1 }'])(
  'the record %j is refused',
  (text) => {
    const file = join(scratchFolder({}), 'coverage.json');
    writeFileSync(file, text);
    expect(() => readCoverage(file, planOf('1'))).toThrow(/^Cannot read .*\nRun /);
  },
);
