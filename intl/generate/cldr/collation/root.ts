/** Reads CLDR's root order, and renumbers its weights from strings of bytes to small integers. */
import { readFileSync } from 'node:fs';
import { StringToCodePoints } from '../../../unicode/11.1-source-text.ts';
import { CODE_POINT_LIMIT } from '../../../unicode/code-point-set.ts';
import {
  type CollationElement,
  type ContextMapping,
  primaryElement,
  Weight,
} from '../../../unicode/collation/elements.ts';
import type { Block } from '../../../unicode/collation/stored-format.ts';
import { normalizeString } from '../../../unicode/normalization.ts';
import { parseCodePoint } from '../../sources.ts';
import { cldrPath } from '../xml.ts';

/** Primaries that move together: a script, or a class such as the digits. */
export interface ReorderGroup {
  /** In lower case, as `latn` or `digit`. Hiragana and katakana are one group. */
  codes: string[];
  start: number;
}

export interface RootOrder {
  mappings: Block;
  /** In the order of their primaries. The last ends at `unassignedPrimary`. */
  groups: ReorderGroup[];
  /** The places that a rule can name, such as `last regular`. */
  positions: Map<string, CollationElement>;
  numericPrimary: number;
  unassignedPrimary: number;
  zeros: number[];
}

/** Three weights as the file has them, each in hexadecimal without spaces. */
type Bytes = string[];

interface Line {
  prefix: number[];
  text: number[];
  elements: Bytes[];
  comment: string;
}

/** These noncharacters start the entries that mark places in the order, and are not text. */
const PLACE_MARKER = 0xfdd0;
const GROUP_MARKER = 0xfdd1;
const COMMON = '05';
/** The file lists the ideographs apart from the rest. Their primaries are made to start so. */
const HAN_LEAD_BYTE = '82';

export const SPECIAL_GROUPS = ['space', 'punct', 'symbol', 'currency', 'digit'];

export function decompose(text: string): number[] {
  return StringToCodePoints(normalizeString(text, 'NFD'));
}

/** Adds a mapping in the order that `matchAt` needs, in place of any for the same context. */
export function withMapping<Element>(
  mappings: readonly ContextMapping<Element>[],
  added: ContextMapping<Element>,
): ContextMapping<Element>[] {
  const context = ({ prefix, suffix }: ContextMapping<Element>): string => `${prefix}|${suffix}`;
  return [...mappings.filter((mapping) => context(mapping) !== context(added)), added].sort(
    (a, b) => b.prefix.length - a.prefix.length || b.suffix.length - a.suffix.length,
  );
}

/** Gives each ideograph a primary, by radical and then by strokes. */
function readIdeographs(file: string): Map<number, string> {
  const primaries = new Map<number, string>();
  for (const [, list] of file.matchAll(/^\[radical \d.*:(.*)\]$/gm)) {
    for (const [, first, last = first] of list.matchAll(/(.)(?:-(.))?/gu)) {
      for (let code = first.codePointAt(0)!; code <= last.codePointAt(0)!; code++) {
        primaries.set(code, HAN_LEAD_BYTE + String(primaries.size).padStart(6, '0'));
      }
    }
  }
  return primaries;
}

function parseElement(text: string, ideographs: Map<number, string>): Bytes {
  const fields = text.replaceAll(' ', '').split(',');
  if (!fields[0].startsWith('U+')) return fields;
  // An ideograph's weights, with another tertiary, or another secondary and tertiary.
  const primary = ideographs.get(parseCodePoint(fields[0].slice(2)))!;
  return fields.length === 3
    ? [primary, fields[1], fields[2]]
    : [primary, COMMON, fields[1] ?? COMMON];
}

function readLines(file: string, ideographs: Map<number, string>): Line[] {
  const codePoints = (text = ''): number[] => (text.match(/\w+/g) ?? []).map(parseCodePoint);
  const pattern = /^(?:([\dA-F ]+)\|)?([\dA-F ]+);([^#\n]*)#?(.*)$/gm;
  return [...file.matchAll(pattern)].map(([, prefix, text, elements, comment]) => ({
    prefix: codePoints(prefix),
    text: codePoints(text),
    elements: [...elements.matchAll(/\[(.*?)\]/g)]
      .map(([, element]) => parseElement(element, ideographs))
      .filter((bytes) => bytes.join('') !== ''),
    comment: comment.trim(),
  }));
}

/** The top two bits of a tertiary weight are the case. */
function withoutCase(tertiary: string): string {
  if (tertiary === '') return '';
  const first = Number.parseInt(tertiary.slice(0, 2), 16) & 0x3f;
  return first.toString(16).toUpperCase().padStart(2, '0') + tertiary.slice(2);
}

/** Numbers weights in their order, so that the one named by `anchor` gets `rankOfAnchor`. */
function rank(weights: string[], anchor: string, rankOfAnchor: number): Map<string, number> {
  const sorted = [...new Set(weights)].filter((weight) => weight !== '').sort();
  const first = rankOfAnchor - sorted.indexOf(anchor);
  if (first < 1) throw new Error(`The root order has too many weights below ${anchor}`);
  return new Map([['', 0], ...sorted.map((weight, index) => [weight, first + index] as const)]);
}

function readGroups(lines: Line[], primaryOf: (line: Line) => number): ReorderGroup[] {
  const groups: ReorderGroup[] = [];
  const markers = lines.filter(({ text }) => text[0] === GROUP_MARKER && text[1] !== PLACE_MARKER);
  const bySingleCodePoint = new Map(
    lines.filter(({ text }) => text.length === 1).map((line) => [line.text[0], line]),
  );
  for (const [index, marker] of markers.entries()) {
    // A marker ends with a sample of its script, and a line's comment starts with the script.
    const sample = bySingleCodePoint.get(marker.text[1]) ?? lines[lines.indexOf(marker) + 1];
    const code = SPECIAL_GROUPS[index] ?? sample.comment.slice(0, 4).toLowerCase();
    const start = primaryOf(marker);
    if (groups.at(-1)?.start === start) groups.at(-1)!.codes.push(code);
    else groups.push({ codes: [code], start });
  }
  return groups;
}

export function readRootOrder(): RootOrder {
  const file = readFileSync(cldrPath('uca/FractionalUCA.txt'), 'utf8');
  const ideographs = readIdeographs(file);
  const lines = readLines(file, ideographs);
  const marker = (...text: number[]): Line => lines.find((line) => `${line.text}` === `${text}`)!;

  const all = lines.flatMap((line) => line.elements);
  const column = (level: number): string[] => all.map((bytes) => bytes[level]);
  const primaries = rank([...column(0), ...ideographs.values()], '02', Weight.FieldSeparator);
  const secondaries = rank(column(1), COMMON, Weight.CommonSecondary);
  const tertiaries = rank(column(2).map(withoutCase), COMMON, Weight.CommonTertiary);
  // Every code point has room before the few weights that come after the unassigned ones.
  const unassignedMarker = primaries.get(marker(GROUP_MARKER, PLACE_MARKER).elements[0][0])!;
  const toElement = ([primary, secondary, tertiary]: Bytes): CollationElement => {
    const primaryRank = primaries.get(primary)!;
    return {
      primary: primaryRank > unassignedMarker ? primaryRank + CODE_POINT_LIMIT : primaryRank,
      secondary: secondaries.get(secondary)!,
      tertiary: tertiaries.get(withoutCase(tertiary))!,
      letterCase: Number.parseInt(tertiary.slice(0, 2) || '0', 16) >> 6,
    };
  };
  const primaryOf = (line: Line): number => toElement(line.elements[0]).primary;

  const mappings: Block = new Map();
  for (const [codePoint, primary] of ideographs) {
    const elements = [primaryElement(primaries.get(primary)!)];
    mappings.set(codePoint, [{ prefix: [], suffix: [], elements }]);
  }
  const asUnassigned = [primaryElement(unassignedMarker + 1 + GROUP_MARKER)];
  mappings.set(GROUP_MARKER, [{ prefix: [], suffix: [], elements: asUnassigned }]);
  for (const { prefix, text, elements } of lines) {
    // Text is decomposed before it is looked up, so entries for composed text would go unused.
    if (text[0] === PLACE_MARKER || `${decompose(String.fromCodePoint(...text))}` !== `${text}`) {
      continue;
    }
    const mapping = { prefix, suffix: text.slice(1), elements: elements.map(toElement) };
    mappings.set(text[0], withMapping(mappings.get(text[0]) ?? [], mapping));
  }

  const groups = readGroups(lines, primaryOf);
  const positions = new Map<string, CollationElement>();
  const namedPlace = /^\[((?:first|last) (?:\w+ ignorable|variable|regular|trailing)) \[(.*)\]\]/gm;
  for (const [, name, element] of file.matchAll(namedPlace)) {
    positions.set(name, toElement(parseElement(element, ideographs)));
  }
  // What is tailored here belongs with the ideographs, and is reordered with them.
  positions.set('last regular', primaryElement(groups.at(-1)!.start));

  const digitZero = marker(0x30);
  const zeros = lines.filter(
    (line) => line.comment.slice(5, 7) === 'Nd' && primaryOf(line) === primaryOf(digitZero),
  );
  return {
    mappings,
    groups,
    positions,
    numericPrimary: primaryOf(marker(PLACE_MARKER, 0x34)),
    unassignedPrimary: unassignedMarker + 1,
    zeros: zeros.map((line) => line.text[0]),
  };
}
