// The grammar of locale identifiers in UTS #35, without the forms that BCP 47 does not allow.
// It has no imports, so that the table generator can use it too.

/** A `unicode_language_id`, with each subtag in its conventional case. */
export interface LanguageId {
  readonly language: string;
  readonly script?: string | undefined;
  readonly region?: string | undefined;
  readonly variants: readonly string[];
}

/** A key of the `u` or `t` extension. The value is its subtags joined by hyphens, perhaps none. */
export interface Keyword {
  readonly key: string;
  value: string;
}

export interface Extension {
  readonly singleton: string;
  /** What a `t` extension says the content was transformed from. */
  readonly source?: LanguageId | undefined;
  /** The attributes of a `u` extension, or all of an extension that has no keys. */
  readonly subtags: readonly string[];
  readonly keywords: readonly Keyword[];
}

/** A `unicode_locale_id`. Private use counts as an extension, and is always the last. */
export interface LocaleId {
  readonly languageId: LanguageId;
  readonly extensions: readonly Extension[];
}

const LANGUAGE = /^(?:[a-zA-Z]{2,3}|[a-zA-Z]{5,8})$/;
const SCRIPT = /^[a-zA-Z]{4}$/;
const REGION = /^(?:[a-zA-Z]{2}|\d{3})$/;
const VARIANT = /^(?:[a-zA-Z\d]{5,8}|\d[a-zA-Z\d]{3})$/;
const SINGLETON = /^[a-z\d]$/;
const UNICODE_KEY = /^[a-z\d][a-z]$/;
const TRANSFORM_KEY = /^[a-z]\d$/;
const VALUE = /^[a-zA-Z\d]{3,8}$/;
const OTHER = /^[a-z\d]{2,8}$/;
const PRIVATE = /^[a-z\d]{1,8}$/;

export function isLanguageSubtag(text: string): boolean {
  return LANGUAGE.test(text);
}

export function isScriptSubtag(text: string): boolean {
  return SCRIPT.test(text);
}

export function isRegionSubtag(text: string): boolean {
  return REGION.test(text);
}

export function isVariantSubtag(text: string): boolean {
  return VARIANT.test(text);
}

/** Whether text matches the `type` nonterminal: the value of a keyword, such as a calendar. */
export function isUnicodeType(text: string): boolean {
  return subtagsOf(text).all(VALUE);
}

/** Reads subtags one at a time, so that a huge string is never split into a huge list. */
class SubtagReader {
  private readonly text: string;
  private position = 0;

  constructor(text: string) {
    this.text = text;
  }

  get atEnd(): boolean {
    return this.position > this.text.length;
  }

  /** The text that has been taken so far. */
  get taken(): string {
    return this.text.slice(0, Math.max(this.position - 1, 0));
  }

  take(pattern: RegExp): string | undefined {
    const hyphen = this.text.indexOf('-', this.position);
    const end = hyphen === -1 ? this.text.length : hyphen;
    const subtag = this.text.slice(this.position, end);
    if (!pattern.test(subtag)) return undefined;
    this.position = end + 1;
    return subtag;
  }

  takeWhile(pattern: RegExp): string[] {
    const subtags: string[] = [];
    for (let subtag; (subtag = this.take(pattern)) !== undefined;) subtags.push(subtag);
    return subtags;
  }

  /** Takes subtags while they match, and says whether that was all of them. */
  all(pattern: RegExp): boolean {
    while (this.take(pattern) !== undefined);
    return this.atEnd;
  }
}

function subtagsOf(text: string): SubtagReader {
  return new SubtagReader(text);
}

function readLanguageId(reader: SubtagReader): LanguageId | undefined {
  const language = reader.take(LANGUAGE);
  if (language === undefined) return undefined;
  const script = reader.take(SCRIPT);
  return {
    language,
    script: script && script[0].toUpperCase() + script.slice(1),
    region: reader.take(REGION)?.toUpperCase(),
    variants: reader.takeWhile(VARIANT),
  };
}

function readKeywords(reader: SubtagReader, keyPattern: RegExp): Keyword[] {
  const keywords: Keyword[] = [];
  for (let key; (key = reader.take(keyPattern)) !== undefined;) {
    keywords.push({ key, value: reader.takeWhile(VALUE).join('-') });
  }
  return keywords;
}

function readExtension(reader: SubtagReader): Extension | undefined {
  const singleton = reader.take(SINGLETON);
  if (singleton === undefined) return undefined;
  if (singleton === 't') {
    const source = readLanguageId(reader);
    const keywords = readKeywords(reader, TRANSFORM_KEY);
    if (source === undefined && keywords.length === 0) return undefined;
    if (keywords.some(({ value }) => value === '')) return undefined;
    return { singleton, source, subtags: [], keywords };
  }
  const isUnicode = singleton === 'u';
  const subtags = reader.takeWhile(isUnicode ? VALUE : singleton === 'x' ? PRIVATE : OTHER);
  const keywords = isUnicode ? readKeywords(reader, UNICODE_KEY) : [];
  return subtags.length + keywords.length > 0 ? { singleton, subtags, keywords } : undefined;
}

/** Parses a tag that is in lower case, or whose case is already conventional. */
export function parseLocaleId(tag: string): LocaleId | undefined {
  const reader = subtagsOf(tag);
  const languageId = readLanguageId(reader);
  if (languageId === undefined) return undefined;
  const extensions: Extension[] = [];
  while (!reader.atEnd) {
    const extension = readExtension(reader);
    if (extension === undefined) return undefined;
    extensions.push(extension);
  }
  return { languageId, extensions };
}

/** The language, script, region and variants of a tag that is known to be well formed. */
export function languageIdOf(tag: string): LanguageId {
  const languageId = readLanguageId(subtagsOf(tag));
  if (languageId === undefined) throw new Error(`${tag} is not a language tag`);
  return languageId;
}

/** A well-formed tag up to its first extension. */
export function baseNameOf(tag: string): string {
  const reader = subtagsOf(tag);
  readLanguageId(reader);
  return reader.taken;
}

export function printLanguageId({ language, script, region, variants }: LanguageId): string {
  return [language, script, region, ...variants].filter(Boolean).join('-');
}

export function printExtension({ singleton, source, subtags, keywords }: Extension): string {
  const parts = [
    singleton,
    source && printLanguageId(source).toLowerCase(),
    ...subtags,
    ...keywords.flatMap(({ key, value }) => [key, value]),
  ];
  return `-${parts.filter(Boolean).join('-')}`;
}

/** Separates a canonical tag's `-u-…` sequence, if it has one, from the rest. */
export function splitUnicodeExtension(tag: string): { rest: string; extension?: string } {
  const start = tag.indexOf('-u-');
  if (start === -1 || tag.lastIndexOf('-x-', start) !== -1) return { rest: tag };
  const nextSingleton = tag.slice(start + 2).search(/-.-/);
  const end = nextSingleton === -1 ? tag.length : start + 2 + nextSingleton;
  return { rest: tag.slice(0, start) + tag.slice(end), extension: tag.slice(start, end) };
}
