import { Assert } from '../../../abstract-ops/index.ts';
import type { RegExpRecord } from '../../../compiler/regexp/index.ts';

/**
 * The flags in force inside `(?add-remove:…)`.
 * @spec 22.2.2.7.4 https://tc39.es/ecma262/#sec-updatemodifiers
 */
export function UpdateModifiers(
  regexpRecord: RegExpRecord,
  add: string,
  remove: string,
): RegExpRecord {
  Assert(![...add].some((flag) => remove.includes(flag)));
  // 2-4. Start from the `i`, `m` and `s` flags that hold around the group.
  let { ignoreCase, multiline, dotAll } = regexpRecord;
  // 5-7. The `u` and `v` flags and the number of groups are the same all through a pattern.
  const { unicode, unicodeSets, capturingGroupsCount } = regexpRecord;
  // 8. With `-i`, case matters inside the group.
  if (remove.includes('i')) ignoreCase = false;
  // 9. With `i`, case is ignored inside the group.
  else if (add.includes('i')) ignoreCase = true;
  // 10. With `-m`, `^` and `$` see only the ends of the input.
  if (remove.includes('m')) multiline = false;
  // 11. With `m`, `^` and `$` see the ends of every line.
  else if (add.includes('m')) multiline = true;
  // 12. With `-s`, a dot does not match a line break.
  if (remove.includes('s')) dotAll = false;
  // 13. With `s`, a dot matches a line break too.
  else if (add.includes('s')) dotAll = true;
  // 14. Gather the flags for the inside of the group.
  return { ignoreCase, multiline, dotAll, unicode, unicodeSets, capturingGroupsCount };
}
