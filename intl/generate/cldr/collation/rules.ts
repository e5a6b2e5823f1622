/** Parses the syntax of tailorings: Unicode Technical Standard #35, part 5, section 3. */

/** `&a`, `&[before 2]a` or `&[last regular]`: where the following relations start from. */
export interface Reset {
  kind: 'reset';
  /** The level at which to step back, or 0. */
  before: number;
  text: string;
  position: string | undefined;
}

/** `< prefix | text / extension`: puts text just after the one before. */
export interface Relation {
  kind: 'relation';
  /** The level of the difference, which is the count of `<`. It is 0 for `=`. */
  level: number;
  prefix: string;
  text: string;
  extension: string;
}

/** `[name value]`. */
export interface Setting {
  kind: 'setting';
  name: string;
  value: string;
}

export type Rule = Reset | Relation | Setting;

const SPACE_AND_COMMENTS = /(?:\p{Pattern_White_Space}|#.*)*/uy;
/** A doubled apostrophe, quoted text, an escaped character, or anything but ASCII punctuation. */
const PIECE_OF_TEXT = /''|'((?:[^']|'')+)'|\\(.)|([^\p{Pattern_White_Space}!-/:-@[-`{-~]+)/uy;

/** Escapes are replaced before anything else is read, even within quotes. */
function unescape(source: string): string {
  return source.replace(/\\(?:u(\w{4})|U(\w{8})|\\)/g, (_, short?: string, long?: string) => {
    const digits = short ?? long;
    return digits === undefined ? '\\' : String.fromCodePoint(Number.parseInt(digits, 16));
  });
}

function charactersAfter(first: string, last: string): string[] {
  const start = first.codePointAt(0)! + 1;
  const length = last.codePointAt(0)! - start + 1;
  return Array.from({ length }, (_, offset) => String.fromCodePoint(start + offset));
}

/** The members of a set of single characters and ranges, such as `[a-c x]`. */
export function parseCharacterSet(set: string): string[] {
  return [...set.slice(1, -1).matchAll(/(\S)(?:-(\S))?/gu)].flatMap(([, first, last = first]) => [
    first,
    ...charactersAfter(first, last),
  ]);
}

class RuleParser {
  private readonly source: string;
  private index = 0;

  constructor(source: string) {
    this.source = source;
  }

  *rules(): Generator<Rule> {
    while (!this.next(/$/y)) {
      const operator = this.next(/(<{1,4}|=)(\*?)/y);
      if (operator !== null) {
        const level = operator[1] === '=' ? 0 : operator[1].length;
        yield* operator[2] === '*' ? this.starredRelations(level) : [this.relation(level)];
      } else if (this.next(/&/y)) {
        const before = Number(this.next(/\[before ([1-3])\]/y)?.[1] ?? 0);
        const position = this.next(/\[([a-z ]+)\]/y)?.[1];
        yield { kind: 'reset', before, position, text: position ? '' : this.text() };
      } else {
        const [, name, value] = this.next(/\[(\w+)\s+(\[[^\]]*\]|[^\]]*)\s*\]/y) ?? this.fail();
        yield { kind: 'setting', name, value: value.trim() };
      }
    }
  }

  private relation(level: number): Relation {
    const first = this.text();
    const [prefix, text] = this.next(/\|/y) ? [first, this.text()] : ['', first];
    const extension = this.next(/\//y) ? this.text() : '';
    return { kind: 'relation', level, prefix, text, extension };
  }

  /** `<*ab-d` is short for `<a <b <c <d`. */
  private starredRelations(level: number): Relation[] {
    let characters = [...this.text()];
    while (this.next(/-/y)) {
      const [last, ...rest] = this.text();
      characters = characters.concat(charactersAfter(characters.at(-1)!, last), rest);
    }
    return characters.map((text) => ({ kind: 'relation', level, prefix: '', text, extension: '' }));
  }

  private text(): string {
    let text = '';
    for (let piece = this.next(PIECE_OF_TEXT); piece !== null; piece = this.take(PIECE_OF_TEXT)) {
      text += piece[1]?.replaceAll("''", "'") ?? piece[2] ?? piece[3] ?? "'";
    }
    return text === '' ? this.fail() : text;
  }

  private next(pattern: RegExp): RegExpExecArray | null {
    this.take(SPACE_AND_COMMENTS);
    return this.take(pattern);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.source);
    if (match !== null) this.index = pattern.lastIndex;
    return match;
  }

  private fail(): never {
    const rest = this.source.slice(this.index, this.index + 20);
    throw new Error(`Cannot read the collation rule at ${JSON.stringify(rest)}`);
  }
}

export function parseRules(source: string): Rule[] {
  return [...new RuleParser(unescape(source)).rules()];
}
