import {
  type Arguments,
  type JSObject,
  OrdinaryCreateFromConstructor,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { GetOption, ResolveOptions } from '../9-negotiation/index.ts';
import { listTemplatesOf } from '../locale-data/lists.ts';
import { listFormatService } from './14.2-constructor-properties.ts';
import { ListFormatKind, type ListFormatSlots } from './14.4-instances.ts';
import { templateSet } from './templates.ts';

const TYPES = ['conjunction', 'disjunction', 'unit'] as const;

/**
 * Makes an object that joins strings as the language does: "a, b, and c".
 * @spec 14.1.1 https://tc39.es/ecma402/#sec-Intl.ListFormat
 */
export function ListFormatConstructor(
  [locales, optionsArg]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. It was called without `new`: throw a TypeError.
  if (newTarget === undefined) throw typeError("Intl.ListFormat must be called with 'new'");
  // 2. Create the object, whose prototype is read before any option.
  const slots = {} as ListFormatSlots;
  const listFormat = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.ListFormat.prototype%',
    ListFormatKind,
    slots,
  );
  // 3. Choose the locale. Options, if given, must be an object.
  const optionsResolution = ResolveOptions(listFormatService, locales, optionsArg);
  // 4. Take the object from which to read the other options.
  const { options } = optionsResolution;
  // 5. Take the locale that was chosen, with the value of each key.
  const { resolvedLocale } = optionsResolution;
  // 6. Store the locale.
  slots.locale = resolvedLocale.locale;
  // 7. Read whether the list means "and", "or", or the pieces of one measurement.
  const type = GetOption(options, 'type', 'string', TYPES, 'conjunction');
  // 8. Store the type of list.
  slots.type = type;
  // 9. Read the style. Shorter ones may use a sign for the conjunction, or drop it.
  const style = GetOption(options, 'style', 'string', ['long', 'short', 'narrow'], 'long');
  // 10. Store the style.
  slots.style = style;
  // 11. Take the name of the locale's data.
  const { dataLocale } = resolvedLocale;
  // 12. Look up its templates for this type of list.
  const dataLocaleTypes = listTemplatesOf(dataLocale)[type];
  // 13. Store the templates for the style.
  slots.templates = templateSet(dataLocale, dataLocaleTypes[style]);
  // 14. Return the new object.
  return listFormat;
}
