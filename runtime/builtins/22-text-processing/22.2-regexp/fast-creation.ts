/** Matchers by source and flags. Each realm has its own, so none can tell what another has run. */
import {
  agent,
  currentRealm,
  JSObject,
  NO_ELEMENTS,
  RegExpKind,
  type RegExpMatcher,
  type RegExpSlots,
  Set,
} from '../../../../abstract-ops/index.ts';
import { regExpRealmOf } from './fast-path-guards.ts';

/** The entries for one source form a list, which nearly always has one element. */
interface Entry {
  readonly flags: string;
  readonly matcher: RegExpMatcher;
  readonly next: Entry | undefined;
}

/** An entry weighs the length of its source and this much more. */
const ENTRY_WEIGHT = 64;
const GENERATION_WEIGHT = 128 * 1024;

/**
 * When the recent generation is full it becomes the older one, and what was there is dropped. An
 * older entry that is used again joins the recent ones.
 */
interface Cache {
  recent: Map<string, Entry>;
  older: Map<string, Entry>;
  recentWeight: number;
}

function createCache(): Cache {
  return { recent: new Map(), older: new Map(), recentWeight: 0 };
}

export function cacheMatcher(source: string, flags: string, matcher: RegExpMatcher): void {
  const weight = source.length + ENTRY_WEIGHT;
  if (!agent.fastPaths || weight > GENERATION_WEIGHT) return;
  const cache = currentRealm().local(createCache);
  if (cache.recentWeight + weight > GENERATION_WEIGHT) {
    cache.older = cache.recent;
    cache.recent = new Map();
    cache.recentWeight = 0;
  }
  cache.recent.set(source, { flags, matcher, next: cache.recent.get(source) });
  cache.recentWeight += weight;
}

function withFlags(entry: Entry | undefined, flags: string): RegExpMatcher | undefined {
  while (entry !== undefined && entry.flags !== flags) entry = entry.next;
  return entry?.matcher;
}

function cachedMatcher(source: string, flags: string): RegExpMatcher | undefined {
  if (!agent.fastPaths) return undefined;
  const cache = currentRealm().local(createCache);
  let matcher = withFlags(cache.recent.get(source), flags);
  if (matcher === undefined) {
    matcher = withFlags(cache.older.get(source), flags);
    if (matcher !== undefined) cacheMatcher(source, flags, matcher);
  }
  return matcher;
}

/** The rest of RegExpInitialize, once its arguments are strings. False if it did nothing. */
export function initializeFromCache(
  obj: JSObject<RegExpSlots>,
  source: string,
  flags: string,
): boolean {
  const matcher = cachedMatcher(source, flags);
  if (matcher === undefined) return false;
  obj.data.originalSource = source;
  obj.data.originalFlags = flags;
  obj.data.regExpMatcher = matcher;
  Set(obj, 'lastIndex', 0, true);
  return true;
}

/** All of RegExpCreate. */
export function createFromCache(source: string, flags: string): JSObject | undefined {
  const matcher = cachedMatcher(source, flags);
  if (matcher === undefined) return undefined;
  const realm = currentRealm();
  // The spare slot keeps the host from specializing the array for numbers.
  return new JSObject(regExpRealmOf(realm).instanceShape, [0, undefined], NO_ELEMENTS, RegExpKind, {
    originalSource: source,
    originalFlags: flags,
    regExpMatcher: matcher,
    realm,
    legacyFeaturesEnabled: true,
  });
}
