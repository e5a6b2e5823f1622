// The values for Temporal's "Try it" links. Its classes share their methods' names but not their operands.

interface Samples {
  readonly call: string;
  /** Another value of the class, as a string. */
  readonly other: string;
  readonly fields: string;
  readonly duration: string;
}

const CLASSES: Record<string, Samples> = {
  PlainDate: {
    call: '2024, 1, 31',
    other: '2025-03-01',
    fields: '{ month: 2 }',
    duration: '{ months: 1 }',
  },
  PlainTime: {
    call: '23, 45',
    other: '08:15',
    fields: '{ minute: 0 }',
    duration: '{ minutes: 30 }',
  },
  PlainDateTime: {
    call: '2024, 1, 31, 23, 45',
    other: '2025-03-01T08:15',
    fields: '{ month: 2 }',
    duration: '{ months: 1 }',
  },
  ZonedDateTime: {
    call: "1711800000000000000n, 'Europe/Warsaw'",
    other: '2024-10-27T02:30[Europe/Warsaw]',
    fields: '{ day: 31 }',
    duration: '{ days: 1 }',
  },
  Duration: {
    call: '0, 0, 0, 1, 2, 30',
    other: 'PT90M',
    fields: '{ days: 0 }',
    duration: '{ minutes: 45 }',
  },
  Instant: {
    call: '1711800000000000000n',
    other: '2025-03-01T08:15Z',
    fields: '',
    duration: '{ hours: 1 }',
  },
  PlainYearMonth: {
    call: "2024, 12, 'gregory'",
    other: '2025-03-01[u-ca=gregory]',
    fields: '{ month: 2 }',
    duration: '{ months: 1 }',
  },
  PlainMonthDay: { call: "2, 29, 'gregory'", other: '12-25', fields: '{ day: 28 }', duration: '' },
};

function argumentListsOf({ other, fields, duration }: Samples): Record<string, string> {
  const value = `'${other}'`;
  return {
    from: value,
    compare: `${value}, ${value}`,
    fromEpochMilliseconds: '1e12',
    fromEpochNanoseconds: '10n ** 18n',
    'prototype.equals': value,
    'prototype.until': value,
    'prototype.since': value,
    'prototype.with': fields,
    'prototype.add': duration,
    'prototype.subtract': duration,
    'prototype.round': "'hour'",
    'prototype.total': "'hour'",
    'prototype.withCalendar': "'hebrew'",
    'prototype.withTimeZone': "'Asia/Tokyo'",
    'prototype.toZonedDateTime': "'Asia/Tokyo'",
    'prototype.toZonedDateTimeISO': "'Asia/Tokyo'",
    'prototype.getTimeZoneTransition': "'next'",
  };
}

export const TEMPORAL_CALLS: Record<string, string> = Object.fromEntries(
  Object.entries(CLASSES).map(([name, { call }]) => [
    `Temporal.${name}`,
    `new Temporal.${name}(${call})`,
  ]),
);

export const TEMPORAL_ARGUMENT_LISTS: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(CLASSES).flatMap(([name, samples]) =>
      Object.entries(argumentListsOf(samples)).map(([member, list]) => [
        `Temporal.${name}.${member}`,
        list,
      ]),
    ),
  ),
  'Temporal.PlainYearMonth.prototype.toPlainDate': '{ day: 25 }',
  'Temporal.PlainMonthDay.prototype.toPlainDate': '{ year: 2025 }',
};
