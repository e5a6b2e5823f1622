// Compiled against the installed package. Each expected error shows that a type is not `any`.
import 'gloss262/locales/pl';
import { evaluate, GuestError, LimitError, Realm } from 'gloss262';
import * as ops from 'gloss262/abstract-ops';
import { compile, disassemble, parse, type Program, tokenize } from 'gloss262/compiler';
import { explain as trace, type TraceNode } from 'gloss262/explain';

export const nodes: readonly TraceNode[] = trace('1', { depth: 2 }).trace;

const realm = new Realm({
  globals: { lookup: async (id) => ({ id, tags: ['a'] }), half: (n: number) => n / 2 },
  modules: { 'twice.js': 'export default (n) => n * 2' },
  limits: { steps: 1e7, timeMs: 500, allocatedBytes: 64e6, retainedBytes: 32e6 },
});
export const results: unknown[] = [evaluate('6 * 7'), await realm.evaluateAsync('lookup(7)')];
export const twice: unknown = (await realm.importModule('twice.js')).default(21);

export function explain(error: unknown): string | undefined {
  if (error instanceof LimitError) return error.limit;
  return error instanceof GuestError ? error.message : undefined;
}

const BoxKind = new ops.ObjectKind<{ content: ops.Value }>('Box', {
  get: (box) => box.data.content,
});
export const box = ops.runSteps(realm, () => ops.MakeBasicObject(BoxKind, { content: 1 }));
export const tree: Program = parse('a', { sourceType: 'module' });
export const listing: string = disassemble(compile(tokenize('a')[0]!.text));

// @ts-expect-error A limit is a number.
new Realm({ limits: { steps: 'many' } });
// @ts-expect-error A host object is not a guest value.
ops.ToString({});
// @ts-expect-error Storage is private.
export const shape = box.shape;
// @ts-expect-error The agent is private.
export const agent = ops.currentRealm().agent;
// @ts-expect-error Only `compile` makes a compiled program.
disassemble({ sourceType: 'script', filename: 'a.js' });
