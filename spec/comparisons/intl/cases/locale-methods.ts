const TEXTS = [
  'Istanbul İzmir ırmak iğne I\u0307 I\u0323\u0307',
  'Ì Í Ĩ I\u0300 J\u0301 Į\u0303 i\u0307\u0300 j\u0323\u0307',
  'Straße ǆ ﬁn ŉ ĳs',
  'ΟΔΟΣ ΣΟΦΟΣ. Σ',
  'άδικος, κείμενο, ίριδα, Μαΐου, άυλος, ή ᾠδή, ρωμέικα',
  'Привет ӂ Երևան ქართული 𐐀𐐨',
];

const LISTS = [
  '[1234.5, -0.25, null, 10n ** 12n, [7, undefined], "text"]',
  'new Float64Array([1234567.891, -0, NaN])',
  'new BigInt64Array([123456789n, -1n])',
];

/** The methods of strings and arrays that take a locale, apart from `localeCompare`. */
export function cases(locale: string): string[] {
  return [
    ...TEXTS.flatMap((text) => [
      `'${text}'.toLocaleLowerCase('${locale}')`,
      `'${text}'.toLocaleUpperCase('${locale}')`,
    ]),
    ...LISTS.flatMap((list) => [
      `${list}.toLocaleString('${locale}')`,
      `${list}.toLocaleString('${locale}', { style: 'percent' })`,
    ]),
  ];
}
