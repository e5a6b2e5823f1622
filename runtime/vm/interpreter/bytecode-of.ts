import { agent, chargeAgainFor, type Priced, priced } from '../../../abstract-ops/index.ts';
import { isWorthOptimizing, optimize } from '../../../compiler/bytecode/optimizer/index.ts';
import type { Bytecode, FunctionTemplate } from '../../../compiler/index.ts';

/** Like the template, the optimized code belongs to no realm or agent. */
const optimized = new WeakMap<FunctionTemplate, Priced<Bytecode>>();

/** The bytecode that the surrounding agent's tier runs for a function. It costs the same if it was made before. */
export function bytecodeOf(template: FunctionTemplate): Bytecode {
  if (!agent.fastPaths) return template.code();
  const known = optimized.get(template);
  if (known !== undefined) return chargeAgainFor(known);
  const made = priced(() => {
    const original = template.code();
    return isWorthOptimizing(original) ? optimize(original).code : original;
  });
  optimized.set(template, made);
  return made.result;
}
