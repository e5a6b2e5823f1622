import { expect, it } from 'vitest';
import { zoneName } from './zone-names.ts';

it.each([
  ['en', 'America/Los_Angeles', '2024-07-15', 'short', 'PDT'],
  ['en-GB', 'America/Los_Angeles', '2024-07-15', 'short', 'GMT-7'],
  ['en', 'America/Los_Angeles', '2024-07-15', 'longGeneric', 'Pacific Time'],
  ['en', 'America/Phoenix', '2024-07-15', 'longGeneric', 'Mountain Standard Time'],
  ['en', 'America/Mexico_City', '2021-03-25', 'longGeneric', 'Central Time (Mexico)'],
  ['en', 'Europe/London', '2024-07-15', 'long', 'British Summer Time'],
  ['en', 'Europe/Dublin', '2024-07-15', 'long', 'Irish Standard Time'],
  ['en', 'Europe/Kyiv', '1985-07-15', 'long', 'Moscow Summer Time'],
  ['en', 'Europe/Rome', '2024-07-15', 'shortGeneric', 'Italy Time'],
  ['en', 'Australia/Broken_Hill', '2024-07-15', 'shortGeneric', 'Broken Hill Time'],
  ['de', 'Asia/Kolkata', '2024-07-15', 'long', 'Indische Normalzeit'],
  ['en', 'Etc/GMT', '2024-07-15', 'long', 'Coordinated Universal Time'],
  ['en', 'America/New_York', '1880-07-15', 'long', 'GMT-04:56:02'],
  ['en', '+05:30', '2024-07-15', 'shortGeneric', 'GMT+5:30'],
  ['en', '+00:00', '2024-07-15', 'short', 'GMT'],
  ['en', '+00:00', '2024-07-15', 'longOffset', 'GMT+00:00'],
  ['fr', '+00:00', '2024-07-15', 'long', 'UTC'],
  ['fr', '-03:00', '2024-07-15', 'longOffset', 'UTC−03:00'],
] as const)('names in %s the zone %s on %s, %s', (locale, zone, date, style, expected) => {
  expect(zoneName(locale, zone, Date.parse(date), style, (digits) => digits)).toBe(expected);
});
