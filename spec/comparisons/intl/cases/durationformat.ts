export const minimumNode = 24;

const DURATIONS = [
  { years: 1, months: 2, weeks: 3, days: 4 },
  { hours: 1, minutes: 46, seconds: 40 },
  { days: 21, minutes: 5 },
  { seconds: 12, milliseconds: 345, microseconds: 6, nanoseconds: 78 },
  { minutes: -30, seconds: -1 },
  { hours: 12345 },
  { seconds: 0 },
];

const OPTIONS = [
  {},
  { style: 'long' },
  { style: 'narrow' },
  { style: 'digital' },
  { style: 'digital', fractionalDigits: 2, hoursDisplay: 'auto' },
  { style: 'long', milliseconds: 'numeric' },
  { hours: '2-digit' },
  { minutes: 'numeric', daysDisplay: 'always' },
  { numberingSystem: 'arab', hours: 'long' },
];

export function cases(locale: string): string[] {
  return OPTIONS.flatMap((options) => {
    const format = `new Intl.DurationFormat('${locale}', ${JSON.stringify(options)})`;
    return [
      ...DURATIONS.map((duration) => `${format}.format(${JSON.stringify(duration)})`),
      `${format}.formatToParts({ days: 2, hours: 3, seconds: 4, milliseconds: 500 })`,
      `${format}.resolvedOptions()`,
    ];
  });
}
