// Every guest function is entered as `code.call(caller, func, this, newTarget, ...arguments)`,
// whether it has host code or not. A site that always meets one function gets it inlined by the host.
import { CompiledFunctionKind, hasKind } from '../../abstract-ops/index.ts';
import { Sort } from './knowledge.ts';
import type { CalleeFact, Node } from './unit.ts';
import type { Writer } from './writer.ts';

/** More than this is better allocated as it is needed. */
const MAX_RESERVED_SLOTS = 32;

function isGuestFunction(w: Writer, callee: string): string {
  return `${callee}?.kind === ${w.use('FunctionKind')}`;
}

/** A call of whatever is in a register. `OTHER_CODE` stands in for the code of any other value. */
function callRegister(w: Writer, register: number, thisArg: string, args: string[]): string {
  const callee = w.read(register);
  const guess = w.known.guesses.get(register);
  const code = hasKind(guess, CompiledFunctionKind)
    ? `${callee} === ${w.value(guess)} ? ${w.value(guess.data.code)} : ${w.use('codeOf')}(${callee})`
    : `${isGuestFunction(w, callee)} ? ${callee}.data.code : ${w.use('OTHER_CODE')}`;
  return `(${code}).call(${['f', callee, thisArg, 'undefined', ...args].join(', ')})`;
}

export function call(w: Writer, node: Node): void {
  const [callee, thisArg] = w.readAll([node.b, node.c]);
  const args = w.readAll(node.list);
  const fact = w.unit.feedback.callee(node);
  if (fact?.leaf !== undefined && w.mayAssume(node)) {
    const result = `(t = ${w.value(fact.leaf.steps)}(${[thisArg, ...args].join(', ')}))`;
    w.leaveIf(node, `${callee} !== ${w.value(fact.callee)} || ${result} === undefined`);
    return w.assign(node.a, 't', fact.leaf.givesNumber ? Sort.Number : Sort.Any);
  }
  const choices = fact === undefined ? [] : callBuiltin(w, node, fact, args);
  w.emitLocation(node);
  w.assign(node.a, [...choices, callRegister(w, node.b, thisArg, args)].join(' : '));
}

function callBuiltin(w: Writer, node: Node, fact: CalleeFact, args: string[]): string[] {
  const [callee, thisArg] = w.readAll([node.b, node.c]);
  const isSame = `${callee} === ${w.value(fact.callee)}`;
  const [first = 'undefined', second = 'undefined'] = args;
  if (fact.sort === 'call') {
    const test = `${isSame} && ${w.use('IsCallable')}(${thisArg})`;
    return [`${test} ? ${callRegister(w, node.c, first, args.slice(1))}`];
  }
  if (fact.sort === 'apply') {
    return [
      `${isSame} ? ${w.use('callThroughApply')}(f, ${callee}, ${thisArg}, ${first}, ${second})`,
    ];
  }
  const positional = [thisArg, ...args.slice(0, 4)].join(', ');
  const operands = fact.sort === 'list' ? `${thisArg}, [${args.join(', ')}]` : positional;
  const steps = `${w.use('enterBuiltin')}(f, ${callee}), t = ${w.value(fact.steps)}(${operands})`;
  const result = `${w.use('chargeForResult')}(${w.value(fact.callee)}, t)`;
  const finish = `t === ${w.use('TAIL_CALL')} ? ${w.use('finishTailCall')}(f) : ${result}`;
  const general = `${isSame} ? (${steps}, ${finish})`;
  if (fact.leaf === undefined) return [general];
  const leaf = `(t = ${w.value(fact.leaf.steps)}(${positional}))`;
  return [`${isSame} && ${leaf} !== undefined ? t`, general];
}

export function construct(w: Writer, node: Node): void {
  const [callee, newTarget] = w.readAll([node.b, node.c]);
  const args = w.readAll(node.list);
  const operands = ['f', callee, 'u', newTarget, ...args].join(', ');
  const fact = node.b === node.c ? w.unit.feedback.instance(node) : undefined;
  const other = `${w.use('constructAny')}(${['f', callee, newTarget, ...args].join(', ')})`;
  w.emitLocation(node);
  if (fact === undefined) {
    const test = `${isGuestFunction(w, callee)} && ${callee}.data.isConstructor === true`;
    const create = `u = ${w.use('createThis')}(f, ${callee}, ${newTarget})`;
    return w.assign(
      node.a,
      `${test} ? (${create}, ${callee}.data.code.construct(${operands})) : ${other}`,
    );
  }
  const { instanceShape } = fact;
  const known = w.value(fact.newTarget);
  const test = [
    `${callee} === ${known}`,
    `${known}.shape === ${w.value(fact.constructorShape)}`,
    `${known}.slots[${fact.prototypeSlot}] === ${w.value(instanceShape.prototype)}`,
  ].join(' && ');
  const slotCount = Math.max(1, Math.min(instanceShape.mostSlots, MAX_RESERVED_SLOTS));
  const parts = [w.value(instanceShape), w.blankArray(slotCount), w.use('NO_ELEMENTS')];
  const create = `u = new ${w.use('JSObject')}(${parts.join(', ')}, ${w.use('OrdinaryKind')}, undefined)`;
  const enter = `${w.value(fact.newTarget.data.code)}.construct(${operands})`;
  w.assign(node.a, `${test} ? (${create}, ${enter}) : ${other}`);
}
