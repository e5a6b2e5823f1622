import { agent } from '../../../abstract-ops/index.ts';
import { isWorthOptimizing, optimize } from '../../../compiler/bytecode/optimizer/index.ts';
import type { Bytecode, FunctionTemplate } from '../../../compiler/index.ts';

/** Like the template, the optimized code belongs to no realm or agent. */
const optimized = new WeakMap<FunctionTemplate, Bytecode>();

/** The bytecode that the surrounding agent's tier runs for a function. */
export function bytecodeOf(template: FunctionTemplate): Bytecode {
  const original = template.code();
  if (!agent.fastPaths) return original;
  let code = optimized.get(template);
  if (code === undefined) {
    code = isWorthOptimizing(original) ? optimize(original).code : original;
    optimized.set(template, code);
  }
  return code;
}
