// Primitive values and property keys, spelled as in source text.
import {
  type JSObject,
  type PropertyKey,
  ToString,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { Paint, Style } from './colors.ts';
import { chargeForText } from './cost.ts';
import { countOf, LINE_WIDTH } from './layout.ts';

const MAX_STRING_LENGTH = 10_000;

const SHORT_ESCAPES: Readonly<Record<string, string | undefined>> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '\\': '\\\\',
};

type Primitive = Exclude<Value, JSObject>;

export function formatPrimitive(value: Primitive, indent: number, paint: Paint): string {
  if (typeof value === 'string') return formatString(value, indent, paint);
  if (typeof value === 'bigint') return paint('number', `${ToString(value)}n`);
  return paint(styleOf(value), Object.is(value, -0) ? '-0' : String(value));
}

export function styleOf(value: Primitive): Style {
  if (value === undefined) return 'absent';
  if (value === null) return 'null';
  return typeof value === 'string' || typeof value === 'symbol' ? 'string' : 'number';
}

export function formatKey(key: PropertyKey, paint: Paint): string {
  const text = String(key);
  chargeForText(text.length);
  if (typeof key === 'symbol') return `[${paint('string', escape(text))}]`;
  return /^[a-zA-Z_]\w*$/.test(key) ? key : paint('string', quote(key));
}

/** A string that is too long for its line is broken after each of its own line feeds. */
function formatString(text: string, indent: number, paint: Paint): string {
  const shown = text.slice(0, MAX_STRING_LENGTH);
  const fits = shown.length <= LINE_WIDTH - indent - 4;
  const lines = fits ? [shown] : shown.split(/(?<=\n)/);
  const quoted = lines.map((line) => paint('string', quote(line))).join(' +\n  ');
  const omitted = text.length - shown.length;
  return omitted > 0 ? `${quoted}... ${countOf(omitted, 'more character')}` : quoted;
}

/** Picks a quotation mark that the text does not contain, if there is one. */
function quote(text: string): string {
  const marks = text.includes('${') ? ["'", '"'] : ["'", '"', '`'];
  const mark = marks.find((candidate) => !text.includes(candidate)) ?? "'";
  return mark + escape(text).replaceAll(mark, `\\${mark}`) + mark;
}

/** Escapes backslashes, control characters and lone surrogates. */
function escape(text: string): string {
  return text.replace(/[^ -[\]-~\xa0-\ud7ff\ue000-\u{10ffff}]/gu, (character) => {
    const code = character.charCodeAt(0);
    const digits = code.toString(16).toUpperCase().padStart(2, '0');
    return (
      SHORT_ESCAPES[character] ?? (code > 0xff ? `\\u${digits.toLowerCase()}` : `\\x${digits}`)
    );
  });
}
