// What IANA has changed, for the years 1970 to 2040, between `OLDEST_LISTED` and our release.

export const OLDEST_LISTED = '2025c';

export interface Revision {
  readonly zones: readonly string[];
  /** The first release that has it. */
  readonly release: string;
  /** The first and the last day, in UTC, on which it changes an offset. There may be no last. */
  readonly from: string;
  readonly to?: string;
  readonly change: string;
}

const REVISIONS: readonly Revision[] = [
  {
    zones: ['Europe/Chisinau'],
    release: '2026a',
    from: '2022-03-27',
    change: 'the clocks change at 01:00 UTC, not 00:00',
  },
  {
    zones: ['America/Vancouver'],
    release: '2026b',
    from: '2026-11-01',
    change: '-07:00 all year',
  },
  {
    zones: ['America/Edmonton'],
    release: '2026c',
    from: '2026-11-01',
    change: '-06:00 all year',
  },
  {
    zones: ['Africa/Casablanca', 'Africa/El_Aaiun'],
    release: '2026c',
    from: '2026-09-20',
    change: '+00:00 all year',
  },
  {
    zones: ['America/Inuvik'],
    release: '2026d',
    from: '2026-11-01',
    change: '-06:00 all year',
  },
  {
    zones: ['America/Bogota'],
    release: '2026d',
    from: '1992-05-02',
    to: '1992-05-03',
    change: 'daylight time began a day earlier in 1992',
  },
  {
    zones: ['Asia/Tehran'],
    release: '2026d',
    from: '1979-05-25',
    to: '1979-05-26',
    change: 'daylight time began a day earlier in 1979',
  },
];

/** The revision that explains why an older release has another offset for a primary name. */
export function revisionAt(zone: string, time: number, olderRelease: string): Revision | undefined {
  const day = new Date(time).toISOString().slice(0, 10);
  return REVISIONS.find(
    ({ zones, release, from, to = day }) =>
      zones.includes(zone) && olderRelease < release && from <= day && day <= to,
  );
}
