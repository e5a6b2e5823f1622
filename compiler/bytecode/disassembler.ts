import type { Primitive } from '../../abstract-ops/index.ts';
import type { Bytecode, FunctionTemplate } from './code.ts';
import { decode, type DecodedInstruction } from './decoder.ts';
import { OPCODES, Operand } from './opcodes.ts';

/** Lists a function's bytecode, and then that of every function inside it. */
export function disassemble(template: FunctionTemplate): string {
  const code = template.code();
  const instructions = decode(code.instructions);
  const blocks = nameBlocks(code, instructions);
  const lines = [...describeHeader(template, code), ...describeTables(code, blocks)];
  for (const instruction of instructions) {
    const block = blocks.get(instruction.offset);
    if (block !== undefined) lines.push(`${block}:`);
    lines.push(describeInstruction(instruction, code, blocks));
  }
  return [lines.join('\n'), ...code.functions.map(disassemble)].join('\n\n');
}

function describeHeader(template: FunctionTemplate, code: Bytecode): string[] {
  const { line, column } = template.source.locate(template.start);
  const traits = [template.strict ? 'strict' : 'sloppy', template.kind];
  if (template.coroutine !== 'none') traits.splice(1, 0, template.coroutine);
  return [
    `${nameOf(template)} (${template.source.filename}:${line}:${column}), ${traits.join(' ')}`,
    `  parameters: ${code.parameterCount}, registers: ${code.registerCount}`,
  ];
}

function describeTables(code: Bytecode, blocks: Map<number, string>): string[] {
  const lines: string[] = [];
  if (code.constants.length > 0) {
    lines.push('  constants:');
    code.constants.forEach((value, index) => lines.push(`    ${index}: ${spell(value)}`));
  }
  if (code.handlers.length > 0) lines.push('  handlers:');
  for (const { start, end, target, register } of code.handlers) {
    lines.push(`    ${start} to ${end}: ${blocks.get(target)}, exception in r${register}`);
  }
  return lines;
}

/** A block begins at the entry and wherever a jump or a handler leads. */
function nameBlocks(code: Bytecode, instructions: DecodedInstruction[]): Map<number, string> {
  const handlerTargets = new Set(code.handlers.map((handler) => handler.target));
  const starts = new Set([0, ...handlerTargets]);
  for (const { op, operands } of instructions) {
    OPCODES[op].operands.forEach((operand, index) => {
      if (operand !== Operand.Label && operand !== Operand.Labels) return;
      for (const offset of [operands[index]].flat()) starts.add(offset);
    });
  }
  const nameAt = (offset: number, index: number): string =>
    offset === 0 ? 'entry' : `${handlerTargets.has(offset) ? 'handler' : 'block'}${index}`;
  const sorted = [...starts].sort((a, b) => a - b);
  return new Map(sorted.map((offset, index) => [offset, nameAt(offset, index)]));
}

function describeInstruction(
  { offset, op, operands }: DecodedInstruction,
  code: Bytecode,
  blocks: Map<number, string>,
): string {
  const describeWord = (operand: Operand, word: number): string => {
    switch (operand) {
      case Operand.Target:
      case Operand.Source:
      case Operand.Sources:
        return word < 0 ? spell(code.constants[~word]) : `r${word}`;
      case Operand.Integer:
      case Operand.Integers:
        return `#${word}`;
      case Operand.Flag:
        return word ? 'yes' : 'no';
      case Operand.Sense:
        return word ? 'when true' : 'when false';
      case Operand.Tail:
        return word ? 'in tail position' : '';
      case Operand.Label:
      case Operand.Labels:
        return blocks.get(word)!;
      case Operand.Constant:
      case Operand.Constants:
        return spell(code.constants[word]);
      case Operand.Function:
        return nameOf(code.functions[word]);
      case Operand.Scope:
        return `{${[...code.scopes[word].bindings.keys()].join(', ')}}`;
    }
  };
  const described = OPCODES[op].operands.map((operand, index) => {
    const value = operands[index];
    if (typeof value === 'number') return describeWord(operand, value);
    return `[${value.map((word) => describeWord(operand, word)).join(', ')}]`;
  });
  return `${String(offset).padStart(6)}  ${OPCODES[op].name} ${described.filter(Boolean).join(', ')}`.trimEnd();
}

function nameOf(template: FunctionTemplate): string {
  return template.name || '<anonymous>';
}

function spell(value: Primitive): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}
