import { Label, type Register, type Source } from '../bytecode/builder.ts';
import { Fault, Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { emitAsyncIteratorClose, emitIteratorCall } from './7.4-iterator-operations.ts';
import { placeLoopTop } from './14.7-iteration-statements.ts';
import { emitProtected, emitReturn } from './control-flow.ts';
import { compileExpression } from './expressions.ts';
import type { Generator } from './generator.ts';

/**
 * `yield`. Being resumed by `return` acts like a `return` statement at this spot.
 * @spec 15.5.5 https://tc39.es/ecma262/#sec-generator-function-definitions-runtime-semantics-evaluation [2-3]
 * @spec 27.8.3.7 https://tc39.es/ecma262/#sec-yield
 * @spec 9.4.8 https://tc39.es/ecma262/#sec-runcallercontext
 * @compiled
 */
export function compileYield(g: Generator, node: ast.YieldExpression, target: Register): void {
  let value = node.argument ? compileExpression(g, node.argument) : g.constant(undefined);
  if (node.delegate) return compileYieldStar(g, node, value, target);
  g.at(node.start);
  if (g.coroutine === 'async-generator') value = g.compute(Op.Await, value);
  const received = g.workspaceFor(target);
  const onReturn = new Label();
  const resumed = new Label();
  g.emit(Op.Yield, received, value, onReturn);
  g.emit(Op.Jump, resumed);
  g.place(onReturn);
  emitReturn(g, received);
  g.place(resumed);
  g.move(target, received);
}

/**
 * `yield*`: passes each resumption on to an inner iterator, until that is done.
 * @spec 15.5.5 https://tc39.es/ecma262/#sec-generator-function-definitions-runtime-semantics-evaluation [4]
 * @compiled
 */
function compileYieldStar(
  g: Generator,
  node: ast.YieldExpression,
  iterable: Source,
  target: Register,
): void {
  // 1. Known from the enclosing function.
  const isAsync = g.coroutine === 'async-generator';
  // 5-6. An async generator also accepts a synchronous iterable.
  g.at(node.start, node.argument!);
  const iterator = g.compute(isAsync ? Op.GetAsyncIterator : Op.GetIterator, iterable);
  // 7. The first `next` gets undefined.
  const received = g.compute(Op.LoadConstant, g.constantIndex(undefined));
  const result = g.allocateRegister();
  const [onNext, passOn, onReturn, finished] = [new Label(), new Label(), new Label(), new Label()];
  const [noThrow, noReturn] = [new Label(), new Label()];
  const read = (name: string): Register => g.compute(Op.GetProperty, result, g.constantIndex(name));
  const forward = (method: 'next' | 'throw' | 'return', ifMissing: Label): void => {
    emitIteratorCall(g, iterator, method, [received], isAsync, ifMissing, result);
    g.emit(Op.JumpIfTruthy, read('done'), false, passOn);
  };

  // 8.a-8.a.v. Resumed by `next`.
  placeLoopTop(g, onNext, node);
  forward('next', finished);
  g.emit(Op.Jump, finished);

  // 8.a.vi-8.a.vii. All three cases yield here. A synchronous result is not even unpacked.
  placeLoopTop(g, passOn, node);
  const yielded = isAsync ? read('value') : result;
  const onThrow = emitProtected(g, received, () =>
    g.emit(isAsync ? Op.Yield : Op.YieldResult, received, yielded, onReturn),
  );
  g.emit(Op.Jump, onNext);

  // 8.b-8.b.ii. Resumed by `throw`.
  g.place(onThrow);
  forward('throw', noThrow);
  g.emit(Op.Jump, finished);
  // 8.b.iii. It cannot be told, but it still gets to clean up.
  g.place(noThrow);
  if (isAsync) emitAsyncIteratorClose(g, iterator, false);
  else g.emit(Op.IteratorClose, iterator, false);
  g.emit(Op.ThrowError, Fault.NoThrowMethod, g.constantIndex(''));

  // 8.c. Resumed by `return`, which the inner iterator may refuse by not being done.
  g.place(onReturn);
  forward('return', noReturn);
  emitReturn(g, read('value'));
  g.place(noReturn);
  emitReturn(g, isAsync ? g.compute(Op.Await, received) : received);

  g.place(finished);
  g.emit(Op.GetProperty, target, result, g.constantIndex('value'));
}
