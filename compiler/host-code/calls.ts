// Every guest function is entered as `code.call(caller, func, this, newTarget, ...arguments)`,
// whether it has host code or not. A site that always meets one function gets it inlined by the host.
import type { CalleeFact, Node } from './unit.ts';
import type { Writer } from './writer.ts';

/** More than this is better allocated as it is needed. */
const MAX_RESERVED_SLOTS = 32;

function isGuestFunction(w: Writer, callee: string): string {
  return `${callee}?.kind === ${w.use('FunctionKind')}`;
}

function callGuest(callee: string, thisArg: string, args: readonly string[]): string {
  return `${callee}.data.code.call(${['f', callee, thisArg, 'undefined', ...args].join(', ')})`;
}

export function call(w: Writer, node: Node): string {
  const [callee, thisArg] = w.readAll([node.b, node.c]);
  const args = w.readAll(node.list);
  const fact = w.unit.feedback.callee(node);
  const choices = [
    ...(fact === undefined ? [] : callBuiltin(w, fact, callee, thisArg, args)),
    `${isGuestFunction(w, callee)} ? ${callGuest(callee, thisArg, args)}`,
    `${w.use('callAny')}(f, ${callee}, ${thisArg}, [${args.join(', ')}])`,
  ];
  return `${w.locate(node)}; ${w.assign(node.a, choices.join(' : '))}`;
}

function callBuiltin(
  w: Writer,
  fact: CalleeFact,
  callee: string,
  thisArg: string,
  args: string[],
): string[] {
  const isSame = `${callee} === ${w.value(fact.callee)}`;
  const [first = 'undefined', second = 'undefined'] = args;
  if (fact.sort === 'call') {
    return [
      `${isSame} && ${isGuestFunction(w, thisArg)} ? ${callGuest(thisArg, first, args.slice(1))}`,
    ];
  }
  if (fact.sort === 'apply') {
    return [
      `${isSame} ? ${w.use('callThroughApply')}(f, ${callee}, ${thisArg}, ${first}, ${second})`,
    ];
  }
  const positional = [thisArg, ...args.slice(0, 4)].join(', ');
  const operands = fact.sort === 'list' ? `${thisArg}, [${args.join(', ')}]` : positional;
  const steps = `${w.use('enterBuiltin')}(f, ${callee}), t = ${w.value(fact.steps)}(${operands})`;
  const general = `${isSame} ? (${steps}, t === ${w.use('TAIL_CALL')} ? ${w.use('finishTailCall')}(f) : t)`;
  if (fact.leaf === undefined) return [general];
  return [`${isSame} && (t = ${w.value(fact.leaf)}(${positional})) !== undefined ? t`, general];
}

export function construct(w: Writer, node: Node): string {
  const [callee, newTarget] = w.readAll([node.b, node.c]);
  const args = w.readAll(node.list);
  const enter = `${callee}.data.code.construct(${['f', callee, 'u', newTarget, ...args].join(', ')})`;
  const other = `${w.use('constructAny')}(f, ${callee}, ${newTarget}, [${args.join(', ')}])`;
  const test = `${isGuestFunction(w, callee)} && ${callee}.data.isConstructor === true`;
  const guest = `${createThis(w, node, callee, newTarget)} ${w.assign(node.a, enter)}`;
  return `${w.locate(node)}; if (${test}) { ${guest} } else ${w.assign(node.a, other)}`;
}

/** Leaves the constructor's first `this` in `u`. */
function createThis(w: Writer, node: Node, callee: string, newTarget: string): string {
  const general = `u = ${w.use('createThis')}(f, ${callee}, ${newTarget});`;
  const fact = node.b === node.c ? w.unit.feedback.instance(node) : undefined;
  if (fact === undefined) return general;
  const { instanceShape } = fact;
  const test = [
    `${callee} === ${w.value(fact.newTarget)}`,
    `${callee}.shape === ${w.value(fact.constructorShape)}`,
    `${callee}.slots[${fact.prototypeSlot}] === ${w.value(instanceShape.prototype)}`,
  ].join(' && ');
  const slots = w.fillArray([], Math.max(1, Math.min(instanceShape.mostSlots, MAX_RESERVED_SLOTS)));
  const parts = `${w.value(instanceShape)}, t, ${w.use('NO_ELEMENTS')}, ${w.use('OrdinaryKind')}, undefined`;
  return `if (${test}) { ${slots} u = new ${w.use('JSObject')}(${parts}); } else ${general}`;
}
