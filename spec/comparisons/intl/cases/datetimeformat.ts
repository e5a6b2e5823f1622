const DATE = { year: 'numeric', month: 'numeric', day: 'numeric' };
const LONG_DATE = { year: 'numeric', month: 'long', day: 'numeric' };
const TIME = { hour: 'numeric', minute: 'numeric' };

const COMPONENTS: object[] = [
  {},
  LONG_DATE,
  { ...LONG_DATE, weekday: 'long' },
  { year: '2-digit', month: '2-digit', day: '2-digit' },
  { year: 'numeric', month: 'short', day: 'numeric' },
  { year: 'numeric', month: 'long' },
  { month: 'short', day: 'numeric' },
  { weekday: 'short', month: 'short', day: 'numeric' },
  { month: 'long' },
  { weekday: 'long' },
  { year: 'numeric' },
  { ...DATE, era: 'short' },
  TIME,
  { hour: 'numeric' },
  { hour: '2-digit', minute: '2-digit', second: '2-digit' },
  { ...TIME, hourCycle: 'h12' },
  { ...TIME, hourCycle: 'h23' },
  { ...DATE, ...TIME },
  { ...LONG_DATE, ...TIME, second: 'numeric' },
  { ...TIME, timeZoneName: 'short', timeZone: 'America/New_York' },
  { dateStyle: 'medium' },
  { timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'short' },
];

const RARER: object[] = [
  { month: 'narrow', weekday: 'narrow' },
  { year: 'numeric', era: 'long' },
  { year: 'numeric', day: 'numeric' },
  { weekday: 'long', ...TIME },
  { hour: 'numeric', dayPeriod: 'long', hourCycle: 'h12' },
  { dayPeriod: 'short' },
  { ...TIME, hourCycle: 'h11' },
  { ...TIME, hourCycle: 'h24' },
  { minute: 'numeric', second: 'numeric', fractionalSecondDigits: 2 },
  { ...TIME, second: 'numeric', fractionalSecondDigits: 3, numberingSystem: 'arab' },
  { ...DATE, numberingSystem: 'deva' },
  { ...TIME, timeZoneName: 'long', timeZone: 'Europe/Berlin' },
  { hour: 'numeric', timeZoneName: 'longGeneric', timeZone: 'America/Los_Angeles' },
  { timeZoneName: 'shortOffset', timeZone: 'Asia/Kolkata' },
  { dateStyle: 'full' },
  { dateStyle: 'short' },
  { timeStyle: 'full', timeZone: 'Asia/Tokyo' },
  { timeStyle: 'medium', hourCycle: 'h12' },
  { timeStyle: 'medium', hourCycle: 'h23' },
  { dateStyle: 'full', timeStyle: 'long' },
  { dateStyle: 'short', timeStyle: 'medium' },
];

const CALENDARS = [
  'buddhist',
  'chinese',
  'coptic',
  'dangi',
  'ethioaa',
  'ethiopic',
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

const CALENDAR_OPTIONS: object[] = [{}, { dateStyle: 'full' }, LONG_DATE, { dateStyle: 'medium' }];

/** The second and third fall in a Chinese and a Hebrew leap month. */
const INSTANTS = ['2019-11-03T15:04:05.678Z', '2020-06-05T00:30:09Z', '2024-02-29T12:00:00Z'].map(
  Date.parse,
);

const HOUR = 3_600_000;
const RANGE_START = Date.parse('2021-03-08T08:05:00Z');
const RANGE_LENGTHS = [HOUR / 3, 2 * HOUR, 9 * HOUR, 72 * HOUR, 1200 * HOUR, 12_000 * HOUR];

export function cases(locale: string): string[] {
  const formatter = (options: object): string =>
    `new Intl.DateTimeFormat('${locale}', ${JSON.stringify(options)})`;
  const instant = (index: number): number => INSTANTS[index % INSTANTS.length];
  const range = (index: number): string =>
    `${RANGE_START}, ${RANGE_START + RANGE_LENGTHS[index % RANGE_LENGTHS.length]}`;
  const everyThird = COMPONENTS.filter((_, index) => index % 3 === 0);
  return [
    ...[...COMPONENTS, ...RARER].map(
      (options, index) => `${formatter(options)}.format(${instant(index)})`,
    ),
    ...everyThird.flatMap((options, index) => [
      `${formatter(options)}.formatToParts(${instant(index)})`,
      `${formatter(options)}.resolvedOptions()`,
      `${formatter(options)}.formatRangeToParts(${range(index + 4)})`,
    ]),
    ...COMPONENTS.flatMap((options, index) =>
      [index, index + 3].map((length) => `${formatter(options)}.formatRange(${range(length)})`),
    ),
    ...CALENDARS.flatMap((calendar, index) =>
      [index, index + 1].map(
        (turn) =>
          `${formatter({ calendar, ...CALENDAR_OPTIONS[turn % 4] })}.format(${instant(turn)})`,
      ),
    ),
    ...['buddhist', 'hebrew', 'japanese'].map(
      (calendar, index) =>
        `${formatter({ calendar, ...LONG_DATE })}.formatRange(${range(index + 3)})`,
    ),
    ...['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString'].map(
      (method, index) => `new Date(${instant(index)}).${method}('${locale}')`,
    ),
  ];
}
