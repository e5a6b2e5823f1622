import { newQuickJSWASMModule, type QuickJSHandle, RELEASE_SYNC } from 'quickjs-emscripten';
import type { HostFunction } from '../boundary.ts';
import type { CreateRealm } from '../engines.ts';

export async function load(): Promise<CreateRealm> {
  const quickjs = await newQuickJSWASMModule(RELEASE_SYNC);
  return () => {
    const context = quickjs.newContext();
    function evaluate(code: string): void {
      context.unwrapResult(context.evalCode(code, 'workload.js', { type: 'global' })).dispose();
    }
    return {
      evaluate,
      drainJobs: () => void context.unwrapResult(context.runtime.executePendingJobs()),
    };
  };
}

export async function wrap(code: string): Promise<HostFunction> {
  const context = (await newQuickJSWASMModule(RELEASE_SYNC)).newContext();
  const evaluate = (text: string): QuickJSHandle => context.unwrapResult(context.evalCode(text));
  const call = (callee: QuickJSHandle, args: QuickJSHandle[]): QuickJSHandle => {
    const result = context.unwrapResult(context.callFunction(callee, context.undefined, args));
    for (const handle of args) handle.dispose();
    return result;
  };
  const [func, parse] = [evaluate(code), evaluate('JSON.parse')];
  // It has no copier of its own for records, and JSON is the usual way.
  const toGuest = (value: unknown): QuickJSHandle =>
    typeof value === 'number'
      ? context.newNumber(value)
      : call(parse, [context.newString(JSON.stringify(value))]);
  return (...args) => call(func, args.map(toGuest)).consume((result) => context.dump(result));
}
