import type * as ast from '../parser/nodes.ts';
import { chargeSteps } from '../../abstract-ops/index.ts';
import { Label, type Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import { compileStatements, withScopeOf } from './14.2-block.ts';
import { withJumpTarget } from './control-flow.ts';
import { compileExpression, primitiveLiteral } from './expressions.ts';
import { after, type Generator } from './generator.ts';
import { resetCompletion } from './statements.ts';

/** With fewer cases than this, comparing one by one is as quick as a table. */
const MIN_TABLE_CASES = 3;

/**
 * `switch`. All the tests come first, then the bodies, so that each can fall into the next.
 * @spec 14.12.4 https://tc39.es/ecma262/#sec-switch-statement-runtime-semantics-evaluation
 * @spec 14.12.2 https://tc39.es/ecma262/#sec-runtime-semantics-caseblockevaluation
 * @compiled
 */
export function compileSwitch(g: Generator, node: ast.SwitchStatement): void {
  const value = g.preserve(compileExpression(g, node.discriminant), after(node.discriminant, node));
  resetCompletion(g);
  withScopeOf(g, node, () => {
    // A jump can pass over a declaration, so only a marker can tell whether it has run.
    const lexicals = [...g.scope.bindings.values()].filter((binding) => g.deadZone.has(binding));
    for (const binding of lexicals) g.emit(Op.LoadUninitialized, binding.index);
    const bodies = node.cases.map(() => new Label());
    const onBreak = new Label();
    compileTests(g, node.cases, value, bodies);
    g.emit(Op.Jump, bodies[node.cases.findIndex(({ test }) => test === null)] ?? onBreak);
    withJumpTarget(g, { labels: [], isBreakable: true, onBreak }, () => {
      node.cases.forEach(({ consequent }, index) => {
        g.place(bodies[index]);
        chargeSteps(lexicals.length >>> 1);
        for (const binding of lexicals) g.deadZone.set(binding, 'possibly');
        compileStatements(g, consequent);
      });
    });
    g.place(onBreak);
  });
}

/**
 * Jumps to the body of the first case that is strictly equal to the value.
 * @spec 14.12.3 https://tc39.es/ecma262/#sec-runtime-semantics-caseclauseisselected
 * @compiled
 */
function compileTests(g: Generator, cases: ast.SwitchCase[], value: Source, bodies: Label[]): void {
  const tests = cases.flatMap(({ test }, index) => (test ? [{ test, body: bodies[index] }] : []));
  const literals = tests.map(({ test }) => primitiveLiteral(test));
  if (tests.length >= MIN_TABLE_CASES && !literals.includes(undefined)) {
    const constants = literals.map((literal) => g.constantIndex(literal));
    return g.emit(
      Op.Switch,
      value,
      constants,
      tests.map(({ body }) => body),
    );
  }
  for (const { test, body } of tests) {
    g.withTemporaries(() =>
      g.emit(Op.JumpIfStrictEqual, value, compileExpression(g, test), true, body),
    );
  }
}
