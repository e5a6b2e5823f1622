// Programs in today's style. Each file of programs/ exports `run`, which gives a pair of answers
// to one question: the first from the features being timed, and the second by plainer means.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type TypeScript from 'typescript';
import type { Workload } from '../workloads.ts';

const DRIVER = `
  var roundsPending = 0, failures = [];

  function runRound() {
    const answers = program.run();
    if (!(answers instanceof Promise)) return compare(answers);
    roundsPending++;
    answers.then(compare).catch((error) => failures.push(error)).then(() => roundsPending--);
  }

  function compare([actual, expected]) {
    if (actual !== expected) throw new Error('Wrong result: ' + actual + ', not ' + expected);
  }

  function finishRounds() {
    if (failures.length > 0) throw failures[0];
    if (roundsPending > 0) throw new Error('Rounds left unfinished: ' + roundsPending);
  }`;

export const MODERN: readonly Workload[] = [
  'classes',
  'collections',
  'spread',
  'generators',
  'async',
].map((name) => ({ name, source: () => scriptOf(name) }));

/** The program without its types, in a function as a bundler would leave it. */
function scriptOf(name: string): string {
  const ts: typeof TypeScript = createRequire(import.meta.url)('typescript');
  const text = readFileSync(new URL(`programs/${name}.ts`, import.meta.url), 'utf8');
  const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.CommonJS };
  const { outputText } = ts.transpileModule(text, { compilerOptions });
  return `var program = {};\n(function (exports) {\n${outputText}})(program);\n${DRIVER}`;
}
