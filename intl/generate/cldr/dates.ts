// Extracts what Intl.DateTimeFormat reads: names, patterns, day periods and traditional numerals.
import { readFileSync } from 'node:fs';
import type { DateNumeralsTable, NumeralRule } from '../../locale-data/date-numerals.ts';
import type {
  CalendarData,
  CalendarsTable,
  DatesTable,
  DayPeriodRules,
  Names,
  NamesInContext,
  Style,
} from '../../locale-data/dates.ts';
import type { CldrTables, ResolvedLocale, XmlNode } from './model.ts';
import { cldrPath, readCldr, select, selectAll } from './xml.ts';

export const datesTables: CldrTables = {
  shared: { 'day-periods': dayPeriodRules, 'date-numerals': dateNumerals },
  perLocale: { dates, 'date-calendars': otherCalendars },
};

const OTHER_CALENDARS = [
  'buddhist',
  'chinese',
  'coptic',
  'dangi',
  'ethiopic',
  'ethioaa',
  'hebrew',
  'indian',
  'islamic-civil',
  'islamic-tbla',
  'islamic-umalqura',
  'iso8601',
  'japanese',
  'persian',
  'roc',
];

/** The calendars whose name in the XML is not their identifier. */
const XML_NAMES: Record<string, string> = { gregory: 'gregorian', ethioaa: 'ethiopic-amete-alem' };

/** Quarters and weeks, which ECMA-402 has no option for. */
const UNUSED_FIELDS = /[QqwW]/;

const NUMERAL_SYSTEMS = ['hanidays', 'hebr', 'jpanyear', 'romanlow'];

function dates({ ldml }: ResolvedLocale): DatesTable {
  const calendar = calendarNode(ldml, 'gregory');
  const fields = [
    'era',
    'year',
    'month',
    'weekday',
    'day',
    'dayperiod',
    'hour',
    'minute',
    'second',
    'zone',
  ];
  return {
    gregory: calendarData(ldml, 'gregory'),
    weekdays: namesInContext(calendar, 'day'),
    dayPeriods: namesInContext(calendar, 'dayPeriod').format,
    fieldNames: Object.fromEntries(
      fields.map((field) => [field, textAt(ldml, `dates/fields/field[type=${field}]/displayName`)]),
    ),
    connectors: byStyle(
      (style) => connector(calendar, style, 'atTime') || connector(calendar, style, 'standard'),
    ),
    rangeConnector: connector(calendar, 'medium', 'standard'),
  };
}

function otherCalendars({ ldml }: ResolvedLocale): CalendarsTable {
  const owners = new Map<string, string>();
  const table: CalendarsTable = {};
  for (const id of ['gregory', ...OTHER_CALENDARS]) {
    const sections = Object.entries(calendarData(ldml, id)).map(([name, section]) => {
      const key = name + JSON.stringify(section);
      const owner = owners.get(key);
      if (owner === undefined) owners.set(key, id);
      return [name, owner ?? section];
    });
    if (id !== 'gregory') table[id] = Object.fromEntries(sections) as CalendarsTable[string];
  }
  return table;
}

function calendarNode(ldml: XmlNode, id: string): XmlNode {
  return select(ldml, `dates/calendars/calendar[type=${XML_NAMES[id] ?? id}]`)!;
}

function calendarData(ldml: XmlNode, id: string): CalendarData {
  const calendar = calendarNode(ldml, id);
  const formats = select(calendar, 'dateTimeFormats')!;
  const pattern = (kind: string, style: Style): XmlNode =>
    select(calendar, `${kind}Formats/${kind}FormatLength[type=${style}]/${kind}Format/pattern`)!;
  const usedItems = (path: string): XmlNode[] =>
    selectAll(formats, path).filter((item) => !UNUSED_FIELDS.test(item.attributes.id));
  return {
    months: namesInContext(calendar, 'month'),
    leapMonths: leapMonths(calendar),
    eras: eras(ldml, id),
    yearNames: textsBy(
      'type',
      selectAll(
        calendar,
        'cyclicNameSets/cyclicNameSet[type=years]/cyclicNameContext[type=format]/cyclicNameWidth[type=abbreviated]/cyclicName',
      ),
    ),
    dateFormats: byStyle((style) => pattern('date', style).text),
    dateNumbering: byStyle((style) => pattern('date', style).attributes.numbers ?? ''),
    timeFormats: byStyle((style) => pattern('time', style).text),
    skeletons: textsBy('id', usedItems('availableFormats/dateFormatItem')),
    appendItems: textsBy('request', selectAll(formats, 'appendItems/appendItem')),
    intervals: Object.fromEntries(
      usedItems('intervalFormats/intervalFormatItem').map((item) => [
        item.attributes.id,
        textsBy('id', selectAll(item, 'greatestDifference')),
      ]),
    ),
    intervalFallback: { template: textAt(formats, 'intervalFormats/intervalFormatFallback') },
  };
}

function connector(calendar: XmlNode, style: Style, type: string): string {
  const path = `dateTimeFormats/dateTimeFormatLength[type=${style}]/dateTimeFormat`;
  const format = selectAll(calendar, path).find(
    ({ attributes }) => (attributes.type ?? 'standard') === type,
  );
  if (format === undefined) return '';
  // With nothing between them, the digits of the day would run into those of the hour.
  return textAt(format, 'pattern').replace('}{', '}\u2009{');
}

function textAt(node: XmlNode, path: string): string {
  return select(node, path)?.text ?? '';
}

/** The second Adar of a Hebrew leap year gets the key `7leap`. */
function textsBy(attribute: string, nodes: XmlNode[]): Record<string, string> {
  return Object.fromEntries(
    nodes.map(({ attributes, text }) => [
      attributes[attribute] + (attributes.yeartype ?? ''),
      text,
    ]),
  );
}

function byStyle(read: (style: Style) => string): Record<Style, string> {
  return { full: read('full'), long: read('long'), medium: read('medium'), short: read('short') };
}

function namesInContext(calendar: XmlNode, element: string): NamesInContext {
  const inContext = (context: string): Names => {
    const path = `${element}s/${element}Context[type=${context}]/${element}Width`;
    const read = (width: string): Record<string, string> =>
      textsBy('type', selectAll(calendar, `${path}[type=${width}]/${element}`));
    return { narrow: read('narrow'), short: read('abbreviated'), long: read('wide') };
  };
  return { format: inContext('format'), standAlone: inContext('stand-alone') };
}

function leapMonths(calendar: XmlNode): NamesInContext {
  const templates = namesInContext(calendar, 'monthPattern');
  const numeric = select(
    calendar,
    'monthPatterns/monthPatternContext[type=numeric]/monthPatternWidth/monthPattern',
  );
  if (numeric !== undefined) templates.format.short.numeric = numeric.text;
  return templates;
}

/** Eras by their codes. Japanese dates before Meiji, and ISO dates, have the Gregorian eras. */
function eras(ldml: XmlNode, id: string): Names {
  const sources = id === 'iso8601' ? ['gregory'] : id === 'japanese' ? ['gregory', id] : [id];
  const read = (element: string): Record<string, string> => {
    const names: Record<string, string> = {};
    for (const source of sources) {
      const byType = textsBy('type', selectAll(calendarNode(ldml, source), `eras/${element}/era`));
      const path = `calendarData/calendar[type=${XML_NAMES[source] ?? source}]/eras/era`;
      for (const { attributes } of selectAll(readCldr('supplemental/supplementalData.xml'), path)) {
        if (attributes.code && byType[attributes.type])
          names[attributes.code] = byType[attributes.type];
      }
    }
    return names;
  };
  const short = read('eraAbbr');
  return {
    narrow: { ...short, ...read('eraNarrow') },
    short,
    long: { ...short, ...read('eraNames') },
  };
}

function dayPeriodRules(): Record<string, DayPeriodRules> {
  const ruleSet = selectAll(readCldr('supplemental/dayPeriods.xml'), 'dayPeriodRuleSet').find(
    ({ attributes }) => attributes.type !== 'selection',
  )!;
  const table: Record<string, DayPeriodRules> = {};
  for (const group of selectAll(ruleSet, 'dayPeriodRules')) {
    const rules = selectAll(group, 'dayPeriodRule').map(({ attributes }) => attributes);
    const hours = Array.from(
      { length: 24 },
      (_, hour) => rules.find((rule) => covers(rule, hour))!.type,
    );
    const hasNoon = rules.some(({ type }) => type === 'noon');
    for (const locale of group.attributes.locales.split(' ')) {
      table[locale === 'root' ? 'und' : locale.replaceAll('_', '-')] = { hasNoon, hours };
    }
  }
  return table;
}

function covers(rule: Record<string, string>, hour: number): boolean {
  if (rule.from === undefined) return false;
  const from = parseInt(rule.from);
  const before = parseInt(rule.before);
  return from < before ? hour >= from && hour < before : hour >= from || hour < before;
}

function dateNumerals(): DateNumeralsTable {
  const systems = readCldr('supplemental/numberingSystems.xml');
  const table: DateNumeralsTable = {};
  for (const id of NUMERAL_SYSTEMS) {
    const address = select(systems, `numberingSystems/numberingSystem[id=${id}]`)!.attributes.rules;
    const steps = address.split('/');
    const source = readFileSync(
      cldrPath(`rbnf/${steps.length > 1 ? steps[0] : 'root'}.xml`),
      'utf8',
    );
    const start = `%${steps.at(-1)}`;
    table[id] = { start, ruleSets: ruleSetsFrom(source, start) };
  }
  return table;
}

/** The rules for whole numbers in a rule set, and in each set that it refers to. */
function ruleSetsFrom(source: string, start: string): Record<string, NumeralRule[]> {
  const ruleSets: Record<string, NumeralRule[]> = {};
  const names = new Set([start]);
  for (const name of names) {
    const body = new RegExp(`^\\s*${name}:([^]*?)^\\s*(?:%|\\]\\]>)`, 'm').exec(source)![1];
    ruleSets[name] = Array.from(body.matchAll(/^\s*(\d+): '?(.*);/gm), ([, base, text]) => [
      Number(base),
      text,
    ]);
    for (const [, text] of ruleSets[name]) {
      for (const [reference] of text.matchAll(/%[%\w-]+/g)) names.add(reference);
    }
  }
  return ruleSets;
}
