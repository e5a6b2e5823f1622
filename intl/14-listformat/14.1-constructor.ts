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
  // 1. Not callable as a function.
  if (newTarget === undefined) throw typeError("Intl.ListFormat must be called with 'new'");
  // 2. The steps below fill the slots.
  const slots = {} as ListFormatSlots;
  const listFormat = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.ListFormat.prototype%',
    ListFormatKind,
    slots,
  );
  // 3-5. Options, if given, must be an object.
  const { options, resolvedLocale } = ResolveOptions(listFormatService, locales, optionsArg);
  // 6. No extension key is relevant.
  slots.locale = resolvedLocale.locale;
  // 7-8. "And", "or", or the pieces of one measurement.
  slots.type = GetOption(options, 'type', 'string', TYPES, 'conjunction');
  // 9-10. Shorter styles may use a sign for the word, or drop it.
  slots.style = GetOption(options, 'style', 'string', ['long', 'short', 'narrow'], 'long');
  // 11-13. Most languages have a single template for these.
  const { dataLocale } = resolvedLocale;
  slots.templates = templateSet(dataLocale, listTemplatesOf(dataLocale)[slots.type][slots.style]);
  // 14. Ready.
  return listFormat;
}
