import { expect, test } from 'vitest';
import { loadIndexes } from '../../../spec/clause-index.ts';
import { planProbes } from '../../../spec/probes/plan.ts';
import { nodesOf, useTracedBuild } from '../../../spec/probes/testing.ts';
import { depthFor, nameOf, programFor } from './try-it.ts';

const build = useTracedBuild();

/** These throw whatever they are given, or do so to show what they are for. */
const THROWING = [
  '%TypedArray% ( )',
  '%GeneratorPrototype%.throw',
  '%AsyncGeneratorPrototype%.throw',
  'Promise.reject',
];

function implementedClauses() {
  const { clauses } = planProbes();
  return loadIndexes().flatMap((text) =>
    text.clauses
      .map((clause) => ({ ...clause, address: `${text.address}#${clause.id}` }))
      .filter(({ address }) => address in clauses),
  );
}

test('every method and accessor of a built-in has a program', () => {
  const members = implementedClauses().filter(({ title }) =>
    /^([gs]et )?[%\w]+(\.\w+| \[ %Symbol)/.test(title),
  );
  const functions = members.filter(({ title }) => /^[gs]et |\)$/.test(title));
  expect(functions.length).toBeGreaterThan(500);
  expect(functions.filter((clause) => !programFor(clause)).map(({ title }) => title)).toEqual([]);
});

test('each program succeeds, and its trace shows the clause that it is for', () => {
  const withSteps = new Set(planProbes().operations.map(({ address }) => address));
  const faults = implementedClauses().flatMap((clause) => {
    const code = programFor(clause);
    if (code === undefined) return [];
    const { trace, outcome } = build.library.explain(code, {
      depth: depthFor(clause),
      maxEntries: 3000,
    });
    const shouldThrow =
      THROWING.some((start) => clause.title.startsWith(start)) ||
      /^Temporal.*valueOf/.test(clause.title);
    if ((outcome.type === 'threw') !== shouldThrow) return [`${code}: ${outcome.text}`];
    // ECMA-402 replaces some of ECMA-262's methods, under the same names.
    const isShown = nodesOf(trace).some((node) => node.clause?.name === nameOf(clause.title));
    return isShown || !withSteps.has(clause.address)
      ? []
      : [`${code} does not show ${clause.title}`];
  });
  expect(faults).toEqual([]);
});
