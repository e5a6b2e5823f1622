// The iterator operations that may await, and so must be bytecode rather than host functions.
import { Label, type Register, type Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import { emitProtected } from './control-flow.ts';
import type { Generator } from './generator.ts';

/**
 * Calls a method of an iterator, and returns the register of its checked result.
 * @param ifMissing Where to go if it has no `throw` or `return`.
 */
export function emitIteratorCall(
  g: Generator,
  iterator: Source,
  method: 'next' | 'throw' | 'return',
  args: Source[],
  isAsync: boolean,
  ifMissing: Label,
  result: Register = g.allocateRegister(),
): Register {
  g.emit(Op.IteratorCall, result, iterator, g.constantIndex(method), args, ifMissing);
  if (isAsync) g.emit(Op.Await, result, result);
  g.emit(Op.CheckIteratorResult, result);
  return result;
}

/**
 * Tells an async iterator that it is no longer needed, and waits for it.
 * @param isThrowing Whether an exception is on its way, which then wins over any raised here.
 * @spec 7.4.15 https://tc39.es/ecma262/#sec-asynciteratorclose
 * @compiled
 */
export function emitAsyncIteratorClose(g: Generator, iterator: Source, isThrowing: boolean): void {
  const end = new Label();
  const close = (): void => void emitIteratorCall(g, iterator, 'return', [], true, end);
  if (isThrowing) g.place(emitProtected(g, g.allocateRegister(), close));
  else close();
  g.place(end);
}
