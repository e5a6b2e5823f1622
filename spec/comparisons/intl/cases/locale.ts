// Intl.Locale, and the functions of Intl itself.

/** Node 20 has getters in place of the information methods, and lacks `firstDayOfWeek`. */
export const minimumNode = 24;

const EXTENSIONS = [
  '',
  '-u-ca-islamicc-hc-h11-nu-thai',
  '-u-co-phonebk-kf-upper-kn-true-fw-sat',
  '-u-rg-egzzzz',
  '-fonipa-t-iw-m0-names-x-private',
];

const OPTIONS = [
  { region: 'su' },
  { script: 'arab' },
  { language: 'und' },
  { language: 'sh', numeric: false },
  { calendar: 'Hebrew', firstDayOfWeek: 3, hourCycle: 'h24' },
  { region: 'USA' },
];

const READINGS = [
  'toString()',
  'maximize().toString()',
  'minimize().toString()',
  'getCalendars()',
  'getCollations()',
  'getHourCycles()',
  'getNumberingSystems()',
  'getTextInfo()',
  'getWeekInfo()',
  'maximize().getTimeZones()',
];

const GETTERS = [
  'baseName',
  'language',
  'script',
  'region',
  'calendar',
  'collation',
  'firstDayOfWeek',
  'hourCycle',
  'caseFirst',
  'numeric',
  'numberingSystem',
];

export function cases(locale: string): string[] {
  return [
    ...EXTENSIONS.flatMap((extension) => {
      const tag = locale + extension;
      return [
        `Intl.getCanonicalLocales(['${tag.toUpperCase()}', '${tag}'])`,
        `${JSON.stringify(GETTERS)}.map((name) => new Intl.Locale('${tag}')[name])`,
        ...READINGS.map((reading) => `new Intl.Locale('${tag}').${reading}`),
      ];
    }),
    ...OPTIONS.flatMap((options) =>
      ['toString()', 'maximize().toString()', 'minimize().toString()'].map(
        (reading) => `new Intl.Locale('${locale}', ${JSON.stringify(options)}).${reading}`,
      ),
    ),
  ];
}
