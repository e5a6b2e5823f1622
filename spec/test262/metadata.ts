import { parse } from 'yaml';

export type Phase = 'parse' | 'resolution' | 'runtime';

/** The parts of a test's front matter that decide how it is run, counted and placed. */
export interface Metadata {
  flags: string[];
  includes: string[];
  features: string[];
  negative?: { phase: Phase; type: string };
  /** The id of the clause that the test's author says it checks. */
  esid?: string;
}

/** One of those keys with its value, which may go on over indented lines or list items. */
const WANTED_ENTRY = /^(?:flags|includes|features|negative):.*(?:[\r\n]+[ \t\]-].*)*/gm;

// Parsing 50,000 whole headers would take longer than running many of the tests. The wanted
// entries are a small part of each, and the same few thousand combinations recur.
const parsed = new Map<string, Metadata>();

/** Reads a test's front matter. Throws if it is malformed. */
export function readMetadata(source: string): Metadata {
  const frontMatter = /\/\*---([\s\S]*?)---\*\//.exec(source)?.[1] ?? '';
  const margin = /^[ \t]*(?=\S)/m.exec(frontMatter)?.[0] ?? '';
  const flush = margin ? frontMatter.replace(new RegExp(`^${margin}`, 'gm'), '') : frontMatter;
  const entries = (flush.match(WANTED_ENTRY) ?? []).join('\n').replace(/\r\n?/g, '\n');

  let metadata = parsed.get(entries);
  if (metadata === undefined) {
    const { flags, includes, features, negative } = (parse(entries) ?? {}) as Partial<Metadata>;
    metadata = { flags: flags ?? [], includes: includes ?? [], features: features ?? [], negative };
    if (![metadata.flags, metadata.includes, metadata.features].every(Array.isArray)) {
      throw new Error('flags, includes and features must be lists');
    }
    parsed.set(entries, metadata);
  }
  const esid = /^esid:\s*(?:[|>][-+]?\s+)?['"]?([^\s'"]+)/m.exec(flush)?.[1];
  return esid === undefined ? metadata : { ...metadata, esid };
}

/** The files of the suite's `harness` folder that run before a test. */
export function harnessFiles({ flags, includes }: Metadata): string[] {
  if (flags.includes('raw')) return [];
  const asyncFiles = flags.includes('async') ? ['doneprintHandle.js'] : [];
  return ['assert.js', 'sta.js', ...asyncFiles, ...includes];
}
