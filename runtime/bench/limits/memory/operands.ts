// The values that built-ins are tried on, as guest expressions. One that mentions `size`, `text` or
// `big` is large. The text takes two bytes a character, which is the worst case for the accounts.

/** Declares what the expressions use. */
export function declarations(size: number): string {
  return `var size = ${size}, count = size >> 4, big = (1n << BigInt(8 * size)) - 1n;
    var text = 'ā'.repeat(size), stem = text.slice(1);`;
}

export function isLarge(operand: string): boolean {
  return /\b(size|count|text|stem|big)\b/.test(operand);
}

/** Strings that the host has yet to copy. They are made anew for each call, and kept. */
export const UNREAD = `stem + 'ā'`;
export const UNREAD_LIST = `[${UNREAD}, ${UNREAD}]`;

const NAMED_FUNCTION = `Object.defineProperty(function () { return text }, 'name', { value: text })`;
const TEXTS = '[text, text, text]';
const NUMBERS = 'Array.from({ length: count }, (_, i) => i + 0.5)';
const RECORD =
  '({ [text]: text, [Symbol.toStringTag]: text, raw: [text, text], length: 2, 0: text })';
const SYMBOL = 'Symbol(text)';
const PATTERN = '/(?<name>[^]+)/dg';
const BYTES = 'new Uint8Array(count)';
const BUFFER = 'new ArrayBuffer(size, { maxByteLength: 2 * size })';
/** No operand equals its elements, so `Atomics.wait` never sleeps. */
const SHARED_INTEGERS = 'new Int32Array(new SharedArrayBuffer(size)).fill(7)';
const LONG_TAG = `'en-x' + '-abcdefg'.repeat(size >> 3)`;

export const PRIMITIVES = ['2', '0', 'text', 'big', '3n', 'size', `'a'`, SYMBOL, 'undefined'];

export const OBJECTS = [RECORD, '({ [text]: 1 })', TEXTS, NUMBERS, NAMED_FUNCTION];

const GENERAL = [...PRIMITIVES, ...OBJECTS, '({})', '[[text, text]]', '(() => true)'];

const TEMPORAL = [
  `new Temporal.Duration(0, 0, 0, 0, 5, 6, 7, 8, 9, 10)`,
  `new Temporal.Instant(10n ** 18n + 1n)`,
  `new Temporal.PlainDate(2020, 2, 3)`,
  `new Temporal.PlainDateTime(2020, 2, 3, 4, 5, 6, 7, 8, 9)`,
  `new Temporal.PlainMonthDay(2, 3, 'gregory')`,
  `new Temporal.PlainTime(4, 5, 6, 7, 8, 9)`,
  `new Temporal.PlainYearMonth(2020, 2, 'gregory')`,
  `new Temporal.ZonedDateTime(10n ** 18n + 1n, 'Europe/Paris')`,
];

/** More operands, for the built-ins whose names match. */
const BY_TOPIC: [RegExp, string[]][] = [
  [/String|RegExp/, [PATTERN, '/ā/g', '/^/', `'ā'`, `''`, `'$&$\`$<name>'`, `'NFD'`]],
  [/^\w+$/, [`'%41'.repeat(size)`, `'a'.repeat(size)`, `'1'.repeat(size)`, '`"${text}"`']],
  [/JSON/, ['`"${text}"`', '`{"${text}": ["${text}\\\\n", 1]}`', `'1'.repeat(size)`]],
  [/Array|DataView|Atomics/, [BYTES, BUFFER, SHARED_INTEGERS, `'41'.repeat(size)`, '[1n, 2n]']],
  [/toPrimitive/, [`'string'`]],
  [/Duration|DateTimeFormat/, TEMPORAL],
  [/Set/, ['new Set([text, 1])']],
  [/Object|Reflect/, ['({ value: text })', 'new Error(text)', 'new String(text)']],
  [/Iterator/, [`[${TEXTS}, ${TEXTS}]`, `({ key: ${TEXTS} })`, `(() => ${TEXTS})`]],
  [/console/, [`'%s %o'`, 'new Error(text)', 'new Map([[text, big]])']],
  [
    /Intl|[lL]ocale/,
    [`'en'`, `'day'`, `'unit'`, '1e308', LONG_TAG, `({ type: 'language' })`, `'9'.repeat(300)`],
  ],
  [
    /Temporal/,
    [
      ...TEMPORAL,
      ...[`'UTC'`, `'hour'`, `'next'`, `'iso8601'`, '({ year: 2021, day: 1, hour: 1 })'],
      ...['({ years: 1 })', '`2020-02-03T04:05Z[UTC][a=${"b".repeat(size)}]`'],
    ],
  ],
];

export function operandsFor(name: string): string[] {
  const more = BY_TOPIC.flatMap(([topic, operands]) => (topic.test(name) ? operands : []));
  return [...new Set([...GENERAL, ...more])];
}

/** A method is tried on the first few of these that inherit it. They also lead to the intrinsics that have no name. */
export const RECEIVERS = [
  RECORD,
  ...['text', `'aß '.repeat(size >> 2)`, '5e-324', '1.5e300', 'big', 'true', SYMBOL],
  ...[TEXTS, NUMBERS, NAMED_FUNCTION, 'Function(`/*${text}*/`)'],
  ...[PATTERN, `new RegExp('ā'.repeat(count))`, 'new Date(1e12)'],
  'Object.assign(new Error(text), { name: text })',
  ...['new Map([[text, text]])', `new Set([text, ...${NUMBERS}])`],
  ...['new WeakMap()', 'new WeakSet()', 'new WeakRef(globalThis)'],
  'new FinalizationRegistry(() => {})',
  ...[BYTES, 'new BigInt64Array(count).fill(-1n)', 'new Float64Array(count).fill(1 / 3)'],
  ...[BUFFER, 'new SharedArrayBuffer(size, { maxByteLength: 2 * size })'],
  `new DataView(${BUFFER})`,
  ...['Promise.resolve(text)', 'new DisposableStack()', 'new AsyncDisposableStack()'],
  ...[`${TEXTS}.values()`, 'text[Symbol.iterator]()', `text.matchAll(${PATTERN})`],
  ...['new Map([[text, text]]).entries()', 'new Set([text]).values()'],
  ...[`${TEXTS}.values().map(String)`, 'Iterator.from({ next: () => ({ value: text }) })'],
  ...['(function* () { for (;;) yield text })()', '(async function* () { yield text })()'],
  ...['(function* () {})', '(async function () {})', '(async function* () {})'],
  ...['Collator', 'DateTimeFormat', 'DurationFormat', 'ListFormat', 'NumberFormat']
    .concat('PluralRules', 'RelativeTimeFormat', 'Segmenter')
    .map((name) => `new Intl.${name}('en')`),
  `new Intl.DisplayNames('en', { type: 'language' })`,
  ...[`new Intl.Locale('en-US')`, `new Intl.Locale(${LONG_TAG})`],
  'new Intl.Segmenter().segment(text)',
  'new Intl.Segmenter().segment(text)[Symbol.iterator]()',
  ...TEMPORAL,
];

/** Built-in functions that are the property of nothing. */
export const LOOSE_FUNCTIONS = [
  'new Intl.Collator().compare',
  'new Intl.NumberFormat().format',
  'new Intl.DateTimeFormat().format',
  'Promise.withResolvers().resolve',
  'Proxy.revocable({}, {}).revoke',
];
