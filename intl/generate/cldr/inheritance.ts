// Inheritance between LDML trees, after https://unicode.org/reports/tr35/#Inheritance_and_Validity.
// Trees are never changed, so a result shares whatever it can with its inputs.
import { readFileSync } from 'node:fs';
import type { XmlNode } from './model.ts';
import { cldrPath } from './xml.ts';

const INHERITED = '↑↑↑';
const NO_VALUE = '∅∅∅';

/** ICU takes only data that is approved or contributed. */
const REJECTED_DRAFTS = ['provisional', 'unconfirmed'];

type Distinguishing = Map<string, { attribute: string; byDefault: string }[]>;

/** The attributes that tell siblings apart: those that the DTD marks as neither value nor metadata. */
function readDistinguishingAttributes(): Distinguishing {
  const dtd = readFileSync(cldrPath('dtd/ldml.dtd'), 'utf8');
  const declaration = /<!ATTLIST (\S+) (\S+) ([^>]*)>((?:\s*<!--.*?-->)*)/gs;
  const byElement: Distinguishing = new Map();
  for (const [, element, attribute, type, comments] of dtd.matchAll(declaration)) {
    if (/@VALUE|@METADATA/.test(comments)) continue;
    const byDefault = /"(.*)"/.exec(type)?.[1] ?? '';
    byElement.set(element, [...(byElement.get(element) ?? []), { attribute, byDefault }]);
  }
  return byElement;
}

let distinguishing: Distinguishing | undefined;

/** Two elements with one key stand at the same place in their locales. */
function keyOf({ name, attributes }: Pick<XmlNode, 'name' | 'attributes'>): string {
  distinguishing ??= readDistinguishingAttributes();
  let key = name;
  for (const { attribute, byDefault } of distinguishing.get(name) ?? []) {
    key += `|${attributes[attribute] ?? byDefault}`;
  }
  return key;
}

const childPositions = new WeakMap<XmlNode, Map<string, number>>();

function positionOf(parent: XmlNode, key: string): number | undefined {
  let positions = childPositions.get(parent);
  if (positions === undefined) {
    positions = new Map(parent.children.map((child, position) => [keyOf(child), position]));
    childPositions.set(parent, positions);
  }
  return positions.get(key);
}

/** What a locale's file says for itself: no unapproved values, and none marked as inherited. */
export function ownData(node: XmlNode): XmlNode | undefined {
  if (node.text === INHERITED || REJECTED_DRAFTS.includes(node.attributes.draft)) return undefined;
  if (node.children.length === 0) {
    if (node.attributes.draft === undefined && node.attributes.references === undefined)
      return node;
    const attributes = Object.entries(node.attributes).filter(
      ([name]) => name !== 'draft' && name !== 'references',
    );
    return { ...node, attributes: Object.fromEntries(attributes) };
  }
  const children = node.children.map(ownData).filter((child) => child !== undefined);
  return children.length === 0 ? undefined : { ...node, children };
}

function withoutNoValues(node: XmlNode): XmlNode | undefined {
  if (node.children.length === 0) return node.text === NO_VALUE ? undefined : node;
  const children = node.children.map(withoutNoValues).filter((child) => child !== undefined);
  if (children.length === 0) return undefined;
  const same = node.children.every((child, position) => child === children[position]);
  return same ? node : { ...node, children };
}

/** Lays `own` over `inherited`. The result is `undefined` if `∅∅∅` leaves nothing. */
export function overlay(inherited: XmlNode, own: XmlNode): XmlNode | undefined {
  if (inherited.children.length === 0) return withoutNoValues(own);
  if (own.children.length === 0) return inherited;
  const children: (XmlNode | undefined)[] = [...inherited.children];
  for (const child of own.children) {
    const position = positionOf(inherited, keyOf(child));
    if (position === undefined) children.push(withoutNoValues(child));
    else children[position] = overlay(inherited.children[position], child);
  }
  const kept = children.filter((child) => child !== undefined);
  return kept.length === 0 ? undefined : { ...own, children: kept };
}

const aliasHolders = new WeakMap<XmlNode, boolean>();

function containsAlias(node: XmlNode): boolean {
  if (node.children.length === 0) return node.name === 'alias';
  let contains = aliasHolders.get(node);
  if (contains === undefined) {
    contains = node.children.some(containsAlias);
    aliasHolders.set(node, contains);
  }
  return contains;
}

function aliasOf(node: XmlNode): XmlNode | undefined {
  return node.children.find(({ name }) => name === 'alias');
}

const aliasPaths = new Map<string, string[]>();

/** Turns a path such as `../unit[@type='duration-day']` into `..` steps and keys. */
function stepsOfAlias(path: string): string[] {
  let steps = aliasPaths.get(path);
  if (steps === undefined) {
    steps = path.split('/').map((step) => {
      const pairs = [...step.matchAll(/@(\w+)='(.*?)'/g)].map(([, name, value]) => [name, value]);
      return keyOf({ name: step.split('[')[0], attributes: Object.fromEntries(pairs) });
    });
    aliasPaths.set(path, steps);
  }
  return steps;
}

/**
 * Replaces the aliases in a tree that has already inherited all it can. So an alias that root
 * declares finds the values of the locale that asks, and fills in only what that locale lacks.
 */
export function resolveAliases(tree: XmlNode): XmlNode {
  const resolved = new Map<XmlNode, XmlNode>();

  /** @param trail An element, after all its ancestors. */
  function follow(trail: XmlNode[], path: string): XmlNode {
    const target = [...trail];
    for (const step of stepsOfAlias(path)) {
      if (step === '..') {
        target.pop();
        continue;
      }
      const last = target[target.length - 1];
      const parent = aliasOf(last) ? resolve(target) : last;
      const position = positionOf(parent, step);
      if (position === undefined) throw new Error(`The alias ${path} leads nowhere.`);
      target.push(parent.children[position]);
    }
    return resolve(target);
  }

  function resolve(trail: XmlNode[]): XmlNode {
    const node = trail[trail.length - 1];
    if (!containsAlias(node)) return node;
    let result = resolved.get(node);
    if (result !== undefined) return result;
    const alias = aliasOf(node);
    const children = node.children
      .filter((child) => child !== alias)
      .map((child) => (containsAlias(child) ? resolve([...trail, child]) : child));
    result = { ...node, children };
    if (alias !== undefined) {
      result.children = overlay(follow(trail, alias.attributes.path), result)!.children;
    }
    resolved.set(node, result);
    return result;
  }

  return resolve([tree]);
}
