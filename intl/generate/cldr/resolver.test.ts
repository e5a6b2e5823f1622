import { describe, expect, test } from 'vitest';
import { overlay, ownData, resolveAliases } from './inheritance.ts';
import { localeIndex } from './locales.ts';
import { resolveLocale } from './resolver.ts';
import { parseXml, select, selectAll } from './xml.ts';

const inherit = (...files) => files.map((file) => ownData(parseXml(file))).reduce(overlay);
const texts = (node, path) => selectAll(node, path).map(({ text }) => text);

describe('inheritance', () => {
  const months = (...values) =>
    `<monthWidth>${values.map(([attributes, text]) => `<month ${attributes}>${text}</month>`).join('')}</monthWidth>`;
  const parent = months(['type="1"', 'a'], ['type="2"', 'b']);

  test.each([
    ['a value replaces', ['type="1"', 'x'], ['x', 'b']],
    ['a new key adds', ['type="3"', 'x'], ['a', 'b', 'x']],
    ['↑↑↑ inherits', ['type="1"', '↑↑↑'], ['a', 'b']],
    ['∅∅∅ removes', ['type="1"', '∅∅∅'], ['b']],
    ['a contributed value counts', ['type="1" draft="contributed"', 'x'], ['x', 'b']],
    ['a provisional one does not', ['type="1" draft="provisional"', 'x'], ['a', 'b']],
    ['an alternative stands apart', ['type="1" alt="variant"', 'x'], ['a', 'b']],
  ])('%s', (_, value, expected) => {
    const child = months(value, ['type="2"', 'b']);
    expect(texts(inherit(parent, child), 'month')).toEqual(expected);
  });

  test("the DTD's defaults and value attributes do not tell elements apart", () => {
    const { children } = inherit(
      '<dateFormat><pattern numbers="hebr">a</pattern></dateFormat>',
      '<dateFormat><pattern type="standard">b</pattern></dateFormat>',
    );
    expect(children).toEqual([
      { name: 'pattern', attributes: { type: 'standard' }, text: 'b', children: [] },
    ]);
  });

  test('an alias looks in the locale that asks, and only for what it lacks', () => {
    const root = `<monthContext>
      <monthWidth type="narrow"><alias path="../monthWidth[@type='abbreviated']"/></monthWidth>
      <monthWidth type="abbreviated"><alias path="../monthWidth[@type='wide']"/></monthWidth>
      <monthWidth type="wide">
        <month type="1">M1</month><month type="2">M2</month><month type="3">M3</month>
      </monthWidth>
    </monthContext>`;
    const child = `<monthContext>
      <monthWidth type="abbreviated"><month type="2">Feb</month></monthWidth>
      <monthWidth type="wide"><month type="1">January</month></monthWidth>
    </monthContext>`;
    const tree = resolveAliases(inherit(root, child));
    expect(texts(tree, 'monthWidth[type=narrow]/month')).toEqual(['January', 'Feb', 'M3']);
    expect(texts(tree, 'monthWidth[type=wide]/month')).toEqual(['January', 'M2', 'M3']);
  });
});

describe("CLDR's locales", () => {
  const valueOf = (id, path) => select(resolveLocale(id).ldml, path)?.text;
  const january = (calendar) =>
    `dates/calendars/calendar[type=${calendar}]/months/monthContext[type=format]/monthWidth[type=wide]/month[type=1]`;

  test('parents and aliases', () => {
    const { parents, aliases } = localeIndex();
    expect(parents).toMatchObject({
      'de-AT': 'de',
      'en-GB': 'en-001',
      'es-MX': 'es-419',
      'zh-Hant': 'und',
      'zh-Hant-MO': 'zh-Hant-HK',
      'ca-ES-valencia': 'ca-ES',
      nb: 'no',
    });
    expect(aliases).toMatchObject({
      'zh-TW': 'zh-Hant-TW',
      'sr-RS': 'sr-Cyrl-RS',
      'sr-ME': 'sr-Latn-ME',
    });
  });

  test.each([
    ['de-AT', january('buddhist'), 'Jänner'],
    ['nb', january('gregorian'), 'januar'],
    ['es-AR', 'numbers/symbols[numberSystem=latn]/decimal', ','],
    ['es-US', 'numbers/symbols[numberSystem=thai]/decimal', '.'],
    ['en-GB', 'dates/timeZoneNames/metazone[type=America_Pacific]/short/standard', undefined],
    ['en-US', 'dates/timeZoneNames/metazone[type=America_Pacific]/short/standard', 'PST'],
  ])('%s has %s', (id, path, expected) => {
    expect(valueOf(id, path)).toBe(expected);
  });
});
