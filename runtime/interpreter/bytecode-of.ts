import type { Bytecode, FunctionTemplate } from '../../compiler/index.ts';

/** The bytecode that the surrounding agent's tier runs for a function. */
export function bytecodeOf(template: FunctionTemplate): Bytecode {
  return template.code();
}
