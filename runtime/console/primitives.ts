// Primitive values and property keys, spelled as in source text.
import type { JSObject, PropertyKey, Value } from '../../abstract-ops/index.ts';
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

export function formatPrimitive(value: Exclude<Value, JSObject>, indent: number): string {
  if (typeof value === 'string') return formatString(value, indent);
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

export function formatKey(key: PropertyKey): string {
  if (typeof key === 'symbol') return `[${escape(String(key))}]`;
  return /^[a-zA-Z_]\w*$/.test(key) ? key : quote(key);
}

/** A string that is too long for its line is broken after each of its own line feeds. */
function formatString(text: string, indent: number): string {
  const shown = text.slice(0, MAX_STRING_LENGTH);
  const fits = shown.length <= LINE_WIDTH - indent - 4;
  const quoted = (fits ? [shown] : shown.split(/(?<=\n)/)).map(quote).join(' +\n  ');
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
