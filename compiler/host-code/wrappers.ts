// How host code is entered and left.
import { FIRST_PARAMETER_REGISTER, THIS_REGISTER } from '../bytecode/code.ts';
import type { Writer } from './writer.ts';

/** The host's frame grows with the registers, so each this many cost one more unit of depth. */
const REGISTERS_PER_DEPTH = 32;

/** A function that is called as `Entry` describes. */
export function wrapFunction(w: Writer, body: string[]): string[] {
  const { unit } = w;
  const indices = Array.from({ length: unit.parameterCount }, (_, index) => index);
  const named = indices.map((index) => w.read(FIRST_PARAMETER_REGISTER + index));
  const signature = ['caller', 'func', w.read(THIS_REGISTER), 'newTarget']
    .concat(unit.keepsArguments ? '...args' : named)
    .join(', ');
  const guarded = catching(w, body, `return ${w.use('recover')}(f, caught);`);
  const locals = w.readAll([...w.usedRegisters].filter((each) => each > unit.parameterCount));
  const unpacked = unit.keepsArguments ? named.map((name, at) => `${name} = args[${at}]`) : [];
  const depth = `caller.depth + ${1 + Math.floor(locals.length / REGISTERS_PER_DEPTH)}`;
  const parts = `caller, ${depth}, func, ${w.value(unit.routine)}, ${w.use('NO_SLOTS')}, e, newTarget`;
  const newFrame = `new ${w.use('Frame')}(${parts})`;
  const hasFrame = w.usesFrame || unit.keepsArguments || w.storesRegisters();
  const lines = [
    `return (function guest(${signature}) {`,
    `let ${['e = func.data.environment', 't', 'u', ...unpacked, ...locals].join(', ')};`,
    `if (${obstacles(w).join(' || ')}) return ${w.use('interpret')}(${signature});`,
    'agent.stepsLeft = t;',
  ];
  if (unit.showsRegisters) lines.push('agent.hasRunHostCode = true;');
  if (hasFrame) lines.push(`const f = ${newFrame};`);
  if (unit.keepsArguments) lines.push('f.args = args;');
  if (unit.convertsThis) {
    const converted = `${w.use('convertThis')}(caller, func, r0)`;
    lines.push(`if (typeof r0 !== 'object' || r0 === null) r0 = ${converted};`);
  }
  if (w.storesRegisters()) {
    const stores = ['r0', ...named].map((name, register) => ` s[${register}] = ${name};`);
    lines.push(`const s = ${w.use('registersOf')}(f);${stores.join('')}`);
  }
  if (w.exits.length === 0) return [...lines, ...guarded, '});'];
  const handed = [hasFrame ? 'f' : newFrame, w.value(w.exits), 'u', 'r0', ...named];
  const resume = `return ${w.use('resume')}(${handed.join(', ')});`;
  return [...lines, 'leave: {', ...guarded, '}', resume, '});'];
}

/** The reasons for which a call is left to the interpreter. They leave the steps in `t`. */
function obstacles(w: Writer): string[] {
  const { depthLimit, shared } = w.unit;
  const tests = [`caller.depth >= ${depthLimit}`, `(t = ${w.use('agent')}.stepsLeft - 1) < 0`];
  if (!w.usesSharedEnvironment) return tests;
  return [...tests, `e${'.outer'.repeat(shared.hops)} !== ${w.value(shared.environment)}`];
}

/** A function of a frame. It gives the instruction at which the interpreter is to go on. */
export function wrapPart(w: Writer, body: string[]): string[] {
  const guarded = catching(w, body, 'throw caught;');
  const loads = [...w.usedRegisters].map((register) => `r${register} = t[${register}]`);
  return [
    'return (function guestPart(f) {',
    `let ${['e = f.environment', 't = f.registers', 'u', ...loads].join(', ')};`,
    ...(w.storesRegisters() ? ['const s = t;'] : []),
    'leave: {',
    ...guarded,
    '}',
    `return ${w.use('takeExit')}(f, ${w.value(w.exits)}, u);`,
    '});',
  ];
}

/** If the function has handlers, an exception puts the registers that they need in the frame. */
function catching(w: Writer, body: string[], ending: string): string[] {
  const needed = w.registersForHandlers();
  if (needed === undefined) return body;
  const stores = needed.map((register) => `t[${register}] = ${w.read(register)};`);
  const handOver = [`t = ${w.use('registersOf')}(${w.frame()});`, ...stores, ending].join(' ');
  return ['try {', ...body, `} catch (caught) { ${handOver} }`];
}
