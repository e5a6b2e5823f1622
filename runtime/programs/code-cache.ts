// Scripts and modules that this process has compiled, for the next realm that is given the same text.
// Compiled code belongs to no realm, and holds nothing that a guest can change.
import {
  agent,
  chargeAgainFor,
  type Priced,
  priced,
  type RealmRecord,
} from '../../abstract-ops/index.ts';
import type { SourceText } from '../../compiler/source-text.ts';
import { compileUnit, type SourceType, type Unit } from '../../compiler/units.ts';

/** In code units of source text. A shorter text is compiled too quickly to be worth a place. */
const MIN_LENGTH = 2048;
export const MAX_TOTAL_LENGTH = 2 ** 21;

interface Entry {
  readonly source: SourceText;
  readonly unit: Priced<Unit>;
  /** Some charges are only worked out for a call that has limits. */
  readonly wasMetered: boolean;
}

/** The one that was used last comes last. */
const entries: Entry[] = [];
let totalLength = 0;

/**
 * The compiled form of a text, at the price of compiling it, or `undefined` if the text is not one to keep.
 * @throws {ParseError}
 */
export function compileWithCache<Type extends SourceType>(
  source: SourceText,
  sourceType: Type,
  realm: RealmRecord,
): Extract<Unit, { sourceType: Type }> | undefined {
  const { length } = source.text;
  if (length < MIN_LENGTH || length > MAX_TOTAL_LENGTH || !mayShareCode(realm)) return undefined;
  const wasMetered = agent.meter !== null;
  const index = entries.findLastIndex(
    (entry) =>
      entry.source.filename === source.filename &&
      entry.unit.result.sourceType === sourceType &&
      entry.wasMetered === wasMetered &&
      entry.source.text === source.text,
  );
  if (index >= 0) {
    chargeAgainFor(entries[index].unit);
    entries.push(...entries.splice(index, 1));
  } else {
    entries.push({ source, unit: priced(() => compileUnit(source, sourceType)), wasMetered });
    totalLength += length;
    while (totalLength > MAX_TOTAL_LENGTH) totalLength -= entries.shift()!.source.text.length;
  }
  return entries.at(-1)!.unit.result as Extract<Unit, { sourceType: Type }>;
}

/** What a realm keeps alive must not depend on which functions another realm has had compiled. */
function mayShareCode({ agent: { tier, countsMemory } }: RealmRecord): boolean {
  return tier !== 'literal' && tier !== 'spec' && !countsMemory;
}
