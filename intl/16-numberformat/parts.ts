/** A piece of a formatted number, or of a pattern whose placeholders already have their text. */
export interface NumberPart {
  readonly type: string;
  readonly value: string;
  /** Marks the space that is there only to keep a currency's letters off a digit. */
  readonly isSpacing?: true;
}

export interface NumberRangePart extends NumberPart {
  readonly source: 'startRange' | 'endRange' | 'shared';
}

/** Spaces and direction marks at either end of a text, and what is between them. */
const PADDED =
  /^([\s\u061c\u200e\u200f\u202a-\u202e]*)([^]*?)([\s\u061c\u200e\u200f\u202a-\u202e]*)$/;

/** Makes a part of a locale's text. Any padding around it becomes literal parts. */
export function partsOf(type: string, text: string): NumberPart[] {
  const [, before, value, after] = PADDED.exec(text)!;
  const parts = [
    { type: 'literal', value: before },
    { type, value },
    { type: 'literal', value: after },
  ];
  return parts.filter((part) => part.value !== '');
}

/** Joins literal parts that touch. `join` makes the one part from the two. */
export function mergeLiterals<Part extends NumberPart>(
  parts: readonly Part[],
  join: (first: Part, second: Part) => Part,
): Part[] {
  const merged: Part[] = [];
  for (const part of parts) {
    const touches = part.type === 'literal' && merged.at(-1)?.type === 'literal';
    merged.push(touches ? join(merged.pop()!, part) : part);
  }
  return merged;
}

export function textOf(parts: readonly NumberPart[]): string {
  let text = '';
  for (const part of parts) text += part.value;
  return text;
}
