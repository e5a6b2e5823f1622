import {
  CreateArrayFromList,
  DefinePropertyOrThrow,
  type JSObject,
  SetIntegrityLevel,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { Instruction } from './instruction.ts';

/**
 * The array of strings that a tag receives: the same object every time one site is evaluated.
 * @spec 13.2.8.4 https://tc39.es/ecma262/#sec-gettemplateobject
 */
export function GetTemplateObject(site: Instruction): JSObject {
  // 1-3. An instruction belongs to one realm, so it can serve as the registry's entry.
  if (site.holder !== null) return site.holder;
  // 4-7. A malformed escape leaves its cooked string undefined.
  const strings = site.constant as Value[];
  const count = strings.length / 2;
  // 9-12. Freezing will see to the attributes.
  const template = CreateArrayFromList(strings.slice(0, count));
  const rawObj = CreateArrayFromList(strings.slice(count));
  // 13. Shared objects must not be changeable.
  SetIntegrityLevel(rawObj, 'frozen');
  // 14. Not enumerable.
  DefinePropertyOrThrow(template, 'raw', { value: rawObj });
  // 15. Nor the outer one.
  SetIntegrityLevel(template, 'frozen');
  // 16-17. For next time.
  site.holder = template;
  return template;
}
