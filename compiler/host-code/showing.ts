// Host code keeps registers in the host's variables, where `limits.retainedBytes` cannot see them.
// If that limit is set, the code shows them in its frame before anything that may measure memory.
import { THIS_REGISTER } from '../bytecode/code.ts';
import { Op } from '../bytecode/opcodes.ts';
import { Sort } from './knowledge.ts';
import { type Liveness, operandsOf } from './liveness.ts';
import type { Node } from './unit.ts';
import type { Writer } from './writer.ts';

/**
 * Code that runs for long stores what has changed in the frame's registers, which it calls `s`.
 * For a function without a loop it is cheaper to make a short list than to have such registers.
 */
export function storesRegisters(w: Writer, liveness: Liveness): boolean {
  return w.unit.showsRegisters && (w.unit.form !== 'function' || liveness.hasLoop);
}

/** Expressions that show the registers before an instruction. They clear the dead ones, which the host might keep too. */
export function showRegisters(w: Writer, liveness: Liveness, node: Node): string[] {
  const { sources, target } = operandsOf(node);
  const live = new Set(liveness.before(node));
  // Any instruction but a call may have written its target already.
  if (node.op !== Op.Call) live.add(target ?? THIS_REGISTER);
  const changed = liveness.writtenInUnit().filter((each) => !w.known.shown.has(each));
  const clear = (each: number): string =>
    w.isPlain(each) ? 'undefined' : `${w.read(each)} = undefined`;
  if (storesRegisters(w, liveness)) {
    // To store a number the host may have to box it. But a handler reads its operands from the frame.
    const isNeeded = (each: number): boolean =>
      live.has(each) && (w.sortOf(each) !== Sort.Number || sources.includes(each));
    return changed.map((each) => `s[${each}] = ${isNeeded(each) ? w.read(each) : clear(each)}`);
  }
  const dead = changed.filter((each) => !live.has(each) && !w.isPlain(each));
  const listed = w.readAll([...live].filter((each) => !w.isPlain(each)));
  return [...dead.map(clear), `${w.frame()}.shown = [${listed.join(', ')}]`];
}
