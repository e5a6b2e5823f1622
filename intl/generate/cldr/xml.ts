// Reading CLDR's XML files, and finding elements in them.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Parser } from 'htmlparser2';
import type { XmlNode } from './model.ts';

export const CLDR_MANIFEST = createRequire(import.meta.url).resolve('cldr/package.json');

/** @param relative A path from CLDR's `common` folder. */
export function cldrPath(relative: string): string {
  return join(dirname(CLDR_MANIFEST), '3rdparty/cldr/common', relative);
}

/** Gives the outermost element. */
export function parseXml(text: string): XmlNode {
  const document: XmlNode = { name: '', attributes: {}, text: '', children: [] };
  const open = [document];
  let content = '';
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const node = { name, attributes, text: '', children: [] };
        open[open.length - 1].children.push(node);
        open.push(node);
        content = '';
      },
      ontext(piece) {
        content += piece;
      },
      onclosetag() {
        const node = open.pop()!;
        if (node.children.length === 0) node.text = content;
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  return document.children[0];
}

const documents = new Map<string, XmlNode>();

/** The outermost element of a file such as `supplemental/plurals.xml`, as it is written. */
export function readCldr(relative: string): XmlNode {
  let document = documents.get(relative);
  if (document === undefined) {
    document = parseXml(readFileSync(cldrPath(relative), 'utf8'));
    documents.set(relative, document);
  }
  return document;
}

interface Step {
  readonly name: string;
  readonly conditions: readonly (readonly [attribute: string, value: string])[];
  readonly allowsAlt: boolean;
}

const paths = new Map<string, Step[]>();

function stepsOf(path: string): Step[] {
  let steps = paths.get(path);
  if (steps === undefined) {
    steps = [...path.matchAll(/([^/[]+)((?:\[[^\]]*\])*)/g)].map(([, name, brackets]) => {
      const conditions = [...brackets.matchAll(/\[([^=]+)=([^\]]*)\]/g)].map(
        ([, attribute, value]) => [attribute, value] as const,
      );
      return { name, conditions, allowsAlt: conditions.some(([attribute]) => attribute === 'alt') };
    });
    paths.set(path, steps);
  }
  return steps;
}

function matches({ name, attributes }: XmlNode, step: Step): boolean {
  if (name !== step.name || (attributes.alt !== undefined && !step.allowsAlt)) return false;
  for (const [attribute, value] of step.conditions) {
    const actual = attributes[attribute];
    if (actual === value) continue;
    const isDefault = value === '' || (attribute === 'type' && value === 'standard');
    if (actual !== undefined || !isDefault) return false;
  }
  return true;
}

/**
 * The elements at a path such as `numbers/symbols[numberSystem=latn]/decimal`. `[type=]` asks for
 * an attribute to be absent, and a missing `type` counts as `standard`. Elements with an `alt` are
 * skipped unless the path asks for one.
 */
export function selectAll(node: XmlNode | undefined, path: string): XmlNode[] {
  let found = node === undefined ? [] : [node];
  for (const step of stepsOf(path)) {
    const next: XmlNode[] = [];
    for (const parent of found) {
      for (const child of parent.children) if (matches(child, step)) next.push(child);
    }
    found = next;
  }
  return found;
}

/** Like `selectAll`, but gives the first of the elements that have the fewest attributes. */
export function select(node: XmlNode | undefined, path: string): XmlNode | undefined {
  const count = ({ attributes }: XmlNode): number => Object.keys(attributes).length;
  let best: XmlNode | undefined;
  for (const found of selectAll(node, path)) {
    if (best === undefined || count(found) < count(best)) best = found;
  }
  return best;
}
