// Gives each locale everything that it inherits.
import { readFileSync } from 'node:fs';
import { ROOT_LOCALE } from '../../locale-data/file-format.ts';
import { overlay, ownData, resolveAliases } from './inheritance.ts';
import { localeFiles, localeIndex } from './locales.ts';
import type { ResolvedLocale, XmlNode } from './model.ts';
import { cldrPath, parseXml } from './xml.ts';

/** No alias leaves its section, such as `dates`, so a section inherited whole is resolved once. */
const resolvedSections = new WeakMap<XmlNode, XmlNode>();

function resolveSection(section: XmlNode): XmlNode {
  if (!resolvedSections.has(section)) resolvedSections.set(section, resolveAliases(section));
  return resolvedSections.get(section)!;
}

function resolved(id: string, merged: XmlNode): ResolvedLocale {
  return { id, ldml: { ...merged, children: merged.children.map(resolveSection) } };
}

/** Lays a locale's file over what its parent has. Aliases stay, for the sake of its own heirs. */
function inherit(inherited: XmlNode | undefined, file: string): XmlNode {
  const own = ownData(parseXml(readFileSync(cldrPath(file), 'utf8')))!;
  if (inherited === undefined) return own;
  const children = inherited.children.filter(({ name }) => name !== 'identity');
  return overlay({ ...inherited, children }, own)!;
}

export function resolveLocale(id: string): ResolvedLocale {
  const files = localeFiles();
  if (!files.has(id)) throw new RangeError(`CLDR has no locale ${id}.`);
  const { parents } = localeIndex();
  const merge = (tag: string): XmlNode =>
    inherit(tag === ROOT_LOCALE ? undefined : merge(parents[tag]), files.get(tag)!);
  return resolved(id, merge(id));
}

/** Visits every locale, handing it what `visit` gave for its parent. Only ancestors stay in memory. */
export function walkLocales<T>(
  visit: (locale: ResolvedLocale, ofParent: T | undefined) => T,
): void {
  const files = localeFiles();
  const parents = Object.entries(localeIndex().parents);
  function descend(id: string, inherited?: XmlNode, ofParent?: T): void {
    const merged = inherit(inherited, files.get(id)!);
    const result = visit(resolved(id, merged), ofParent);
    for (const [child, parent] of parents) if (parent === id) descend(child, merged, result);
  }
  descend(ROOT_LOCALE);
}
