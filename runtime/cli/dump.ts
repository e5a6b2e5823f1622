// What the compiler makes of a program, as text.
import { disassemble, parseModule, parseScript } from '../../compiler/index.ts';
import { CommandError } from './command-error.ts';
import { type Program, unitOfProgram } from './programs.ts';

/** JSON has no BigInt, so such a literal's `value` is null. Its `bigint` field has the digits. */
export function dumpAst({ source, isModule }: Program): string {
  const tree = isModule ? parseModule(source) : parseScript(source);
  try {
    return JSON.stringify(tree, (_key, value) => (typeof value === 'bigint' ? null : value), 2);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new CommandError(`The tree of ${source.filename} is too deep or too large to print`, {
      cause,
    });
  }
}

export function dumpBytecode(program: Program): string {
  return disassemble(unitOfProgram(program).code.body);
}
