const CODES = {
  language: [
    ['en', 'fr', 'zh', 'sw', 'haw', 'az', 'ckb', 'iw'],
    ['en-US', 'en-GB', 'nl-BE', 'pt-BR', 'es-419', 'de-CH', 'fr-SN', 'en-HK'],
    ['zh-Hant', 'zh-Hans-CN', 'sr-Latn-RS', 'hi-Latn', 'uz-Arab', 'en-MM'],
    ['de-1996', 'ca-ES-valencia', 'sl-rozaj-biske'],
    ['qaa', 'qaa-US', 'en-QM', 'fr-Qaaa'],
  ],
  region: [
    ['US', 'GB', 'DE', 'HK', 'CD', 'MM', 'PS', 'TR', 'BA'],
    ['001', '419', 'EU', 'UN', 'ZZ', 'QM'],
  ],
  script: [
    ['Latn', 'Cyrl', 'Arab', 'Hans', 'Hant', 'Jpan', 'Deva'],
    ['Cans', 'Xsux', 'Brai', 'Zzzz', 'Qaaa'],
  ],
  currency: [
    ['USD', 'EUR', 'JPY', 'GBP', 'CNY', 'INR'],
    ['CHF', 'BRL', 'XOF', 'DEM', 'XXX', 'QQQ'],
  ],
  calendar: [
    ['gregory', 'buddhist', 'chinese', 'hebrew', 'japanese', 'persian', 'roc'],
    ['ethioaa', 'islamic-civil', 'islamic-umalqura', 'iso8601', 'unknown'],
  ],
  dateTimeField: [
    ['era', 'year', 'quarter', 'month', 'weekOfYear', 'weekday'],
    ['day', 'dayPeriod', 'hour', 'minute', 'second', 'timeZoneName'],
  ],
};

const OPTIONS = [{}, { style: 'short' }, { style: 'narrow' }, { fallback: 'none' }];
const LANGUAGE_OPTIONS = [
  ...OPTIONS,
  { languageDisplay: 'standard' },
  { languageDisplay: 'standard', style: 'short' },
];

export function cases(locale: string): string[] {
  return Object.entries(CODES).flatMap(([type, lists]) => {
    const create = (options: object): string =>
      `new Intl.DisplayNames('${locale}', ${JSON.stringify({ type, ...options })})`;
    const names = (type === 'language' ? LANGUAGE_OPTIONS : OPTIONS).flatMap((options) =>
      lists.map((codes) => `${JSON.stringify(codes)}.map((code) => ${create(options)}.of(code))`),
    );
    return [...names, `${create({})}.resolvedOptions()`, `${create({})}.of('not a code')`];
  });
}
