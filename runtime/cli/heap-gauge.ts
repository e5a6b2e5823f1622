// Node's heap, as the limits see it. Node's modules are loaded only when a call with a limit has run for a while.
import type { HeapGauge } from '../api/memory/host-heap.ts';

const MEGABYTE = 2 ** 20;

/** V8's limit includes the young generation, which is three semi-spaces. This is the most that one has by default. */
const SEMI_SPACE_MEGABYTES = { beforeNode22: 16, later: 64 };

/** There is none on other hosts that take the `node` condition, whose figures mean something else. */
export function nodeHeapGauge(): HeapGauge | undefined {
  if (typeof process !== 'object' || typeof process.getBuiltinModule !== 'function') return;
  if ('Deno' in globalThis || 'Bun' in globalThis) return;
  let capacity: number | undefined;
  let collect: (() => void) | undefined;
  return {
    capacity: () => (capacity ??= oldGenerationLimit()),
    used: () => v8().getHeapStatistics().used_heap_size,
    usedByLargeObjects: () => usedBySpaces((name) => name.endsWith('large_object_space')),
    tenured: () =>
      usedBySpaces((name) => !name.startsWith('new_')) + v8().getHeapStatistics().external_memory,
    collectGarbage: () => (collect ??= findCollector())(),
  };
}

function v8(): typeof import('node:v8') {
  return process.getBuiltinModule('node:v8');
}

function usedBySpaces(isWanted: (name: string) => boolean): number {
  const spaces = v8()
    .getHeapSpaceStatistics()
    .filter(({ space_name }) => isWanted(space_name));
  return spaces.reduce((total, space) => total + space.space_used_size, 0);
}

/** V8 tells only the sum of its generations, so the old one's share is worked out from how it was set. */
function oldGenerationLimit(): number {
  const total = v8().getHeapStatistics().heap_size_limit / MEGABYTE;
  const { resourceLimits } = process.getBuiltinModule('node:worker_threads');
  const stated = flagValue('max-old-space-size') ?? resourceLimits.maxOldGenerationSizeMb;
  if (stated !== undefined && stated < total) return stated * MEGABYTE;
  const { beforeNode22, later } = SEMI_SPACE_MEGABYTES;
  const usual = parseInt(process.versions.node) < 22 ? beforeNode22 : later;
  const young = 3 * (flagValue('max-semi-space-size') ?? usual);
  return Math.max(total - young, total / 4) * MEGABYTE;
}

/** The last value that was given for one of V8's numeric flags. */
function flagValue(name: string): number | undefined {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ').replaceAll('_', '-');
  const last = [...flags.matchAll(new RegExp(`--${name}[= ](\\d+)`, 'g'))].at(-1);
  return Number(last?.[1]) || undefined;
}

/** V8 gives its `gc` function only to contexts that are made while a flag is set. */
function findCollector(): () => void {
  const { runInNewContext } = process.getBuiltinModule('node:vm');
  const exposed: (() => void) | undefined = runInNewContext('globalThis.gc');
  if (exposed !== undefined) return exposed;
  v8().setFlagsFromString('--expose-gc');
  try {
    // Another thread may have cleared the flag in between.
    return runInNewContext('globalThis.gc') ?? findCollector();
  } finally {
    v8().setFlagsFromString('--no-expose-gc');
  }
}
