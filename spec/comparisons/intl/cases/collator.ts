// Sorts words made from each locale's own letters, with capitals, accents, digits and punctuation.
import { localeFiles, localeIndex } from '../../../../intl/generate/cldr/locales.ts';
import { readCldr, select } from '../../../../intl/generate/cldr/xml.ts';
import { ROOT_LOCALE, truncateTag } from '../../../../intl/locale-data/file-format.ts';

const OPTIONS = [
  {},
  { sensitivity: 'base' },
  { sensitivity: 'accent' },
  { sensitivity: 'case' },
  { sensitivity: 'case', caseFirst: 'upper' },
  { caseFirst: 'upper' },
  { caseFirst: 'lower' },
  { numeric: true },
  { ignorePunctuation: true },
  { ignorePunctuation: false, numeric: true, sensitivity: 'base' },
  { usage: 'search' },
  { usage: 'search', sensitivity: 'base' },
];
const TYPES = 'compat dict emoji eor phonebk phonetic pinyin searchjl stroke trad unihan zhuyin';
const ACCENTS = [...'\u0300\u0301\u0308\u030a\u0323\u0327'];
const OTHERS = [...` -_'.,$+0129aZéßαя中あ😀`, '10', '007'];

/** The letters of the nearest locale that lists any. Some, such as `ch`, are several characters. */
function exemplarsOf(locale: string): string[] {
  const file = localeFiles().get(locale);
  const set = file && select(readCldr(file), 'characters/exemplarCharacters[type=]')?.text;
  if (!set?.startsWith('[')) {
    const { parents, aliases } = localeIndex();
    return exemplarsOf(aliases[locale] ?? parents[locale] ?? truncateTag(locale) ?? ROOT_LOCALE);
  }
  const members = set
    .slice(1, -1)
    .replace(/\\u(\w{4})/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
  return [...members.matchAll(/\{(.*?)\}|[^\s\\-]/gu)].map(([single, group]) => group ?? single);
}

/** Picks from lists in a way that is the same on every run. */
function picker(): <Item>(items: readonly Item[]) => Item {
  let state = 1;
  return (items) => {
    state = (state * 48271) % 0x7fffffff;
    return items[state % items.length];
  };
}

export function cases(locale: string): string[] {
  const letters = [...exemplarsOf(locale), 'a'];
  const pick = picker();
  /** Near twins, so that the weaker levels have something to decide. */
  const family = (): string[] => {
    const [first, second, third] = [pick(letters), pick(letters), pick(letters)];
    const word = first + second + third;
    return [
      word,
      word.toUpperCase(),
      first.toUpperCase() + second + third,
      word.normalize('NFD'),
      first + pick(ACCENTS) + second + third,
      word + pick(ACCENTS),
      first + pick(OTHERS) + second + third,
      first + pick(OTHERS) + pick(OTHERS),
      first + pick(letters),
      pick(OTHERS) + word,
    ];
  };
  const words = (): string => JSON.stringify(Array.from({ length: 6 }, family).flat());
  /** The sorted words, each with how it compares to the next, which shows the ties. */
  const sorted = (collator: string): string =>
    `((compare) => ${words()}.sort(compare).map((word, i, all) => word + compare(word, all[i + 1] ?? '')))(${collator}.compare)`;

  const collators = [
    ...OPTIONS.map((options) => `new Intl.Collator('${locale}', ${JSON.stringify(options)})`),
    ...[...TYPES.split(' ').map((type) => `co-${type}`), 'kf-upper-kn'].map(
      (keywords) => `new Intl.Collator('${locale}-u-${keywords}')`,
    ),
  ];
  return [
    ...collators.flatMap((collator) => [sorted(collator), `${collator}.resolvedOptions()`]),
    `${words()}.sort((a, b) => a.localeCompare(b, '${locale}'))`,
    `${words()}.sort((a, b) => a.localeCompare(b, '${locale}', { numeric: true }))`,
    `${JSON.stringify(letters.slice(0, 500))}.reverse().sort(new Intl.Collator('${locale}').compare)`,
    `Intl.Collator.supportedLocalesOf('${locale}')`,
  ];
}
