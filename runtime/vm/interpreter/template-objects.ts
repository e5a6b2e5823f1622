import {
  CreateArrayFromList,
  DefinePropertyOrThrow,
  type JSObject,
  SetIntegrityLevel,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { Instruction } from './instruction.ts';

/** The array of strings that a tag receives: the same object every time one site is evaluated. */
export function templateObjectOf(site: Instruction): JSObject {
  if (site.holder !== null) return site.holder;
  const strings = site.constant as Value[];
  const count = strings.length / 2;
  const template = CreateArrayFromList(strings.slice(0, count));
  const rawObj = CreateArrayFromList(strings.slice(count));
  SetIntegrityLevel(rawObj, 'frozen');
  DefinePropertyOrThrow(template, 'raw', { value: rawObj });
  SetIntegrityLevel(template, 'frozen');
  site.holder = template;
  return template;
}
