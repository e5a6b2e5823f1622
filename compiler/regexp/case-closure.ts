/** Moves the work of ignoring case from matching to compiling. */
import { chargeSteps } from '../../abstract-ops/index.ts';
import { simpleCaseFoldings, uppercaseMappings } from '../../intl/unicode/case-mapping.ts';
import {
  difference,
  intersection,
  membersOf,
  setHas,
  setOf,
  union,
  type CodePointSet,
} from '../../intl/unicode/code-point-set.ts';
import { lazily } from '../../intl/unicode/table-format.ts';
import { Canonicalize } from './22.2.2.7-compile-atom.ts';

/** Characters grouped by their canonical form. Those that are alone in their group are left out. */
interface CaseGroups {
  readonly groupOf: ReadonlyMap<number, readonly number[]>;
  readonly members: CodePointSet;
}

function groupByCanonicalForm(candidates: Iterable<number>, unicode: boolean): CaseGroups {
  const flags = { ignoreCase: true, unicode, unicodeSets: false };
  const groupOf = new Map<number, number[]>();
  for (const character of candidates) {
    if (!unicode && character > 0xffff) continue;
    const canonical = Canonicalize(flags, character);
    if (canonical === character) continue;
    const group = groupOf.get(canonical) ?? [canonical];
    group.push(character);
    groupOf.set(canonical, group).set(character, group);
  }
  return { groupOf, members: setOf(groupOf.keys()) };
}

const unicodeGroups = lazily(() => groupByCanonicalForm(simpleCaseFoldings().keys(), true));
const legacyGroups = lazily(() => groupByCanonicalForm(uppercaseMappings().keys(), false));

/** Adds to a set every character that has the same canonical form as one of its members. */
export function closeOverCase(set: CodePointSet, unicode: boolean): CodePointSet {
  const { groupOf, members } = unicode ? unicodeGroups() : legacyGroups();
  const groupWith = (character: number): readonly number[] => groupOf.get(character) ?? [];
  // Either way gives the same set. One like `\S` has far fewer letters outside it than inside.
  chargeSteps(members.length);
  const isNegatedClass = setHas(set, 0xffff);
  const added = isNegatedClass
    ? [...membersOf(difference(members, set))].filter((outsider) =>
        groupWith(outsider).some((character) => setHas(set, character)),
      )
    : [...membersOf(intersection(set, members))].flatMap(groupWith);
  return union(set, setOf(added));
}
