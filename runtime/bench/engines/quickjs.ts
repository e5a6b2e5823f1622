import { newQuickJSWASMModule, RELEASE_SYNC } from 'quickjs-emscripten';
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
