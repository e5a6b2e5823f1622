// Laws that must hold of any value, tried on seeded ones.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Realm } from '../../api/index.ts';

const realm = new Realm();
const CALENDARS = realm.evaluate("Intl.supportedValuesOf('calendar')");
const ZONES = realm.evaluate("Intl.supportedValuesOf('timeZone')");

realm.evaluate(`
  const zoned = (ns, zone = 'UTC', calendar = 'iso8601') => new Temporal.ZonedDateTime(ns, zone, calendar)`);

const NS_PER_YEAR = 31_556_952n * 10n ** 9n;
const yearsFrom1970 = (min, max) => fc.bigInt({ min: min * NS_PER_YEAR, max: max * NS_PER_YEAR });

/** Half are in the centuries where zones change and calendars have tables. */
const moment = fc.oneof(yearsFrom1970(-120n, 140n), yearsFrom1970(-270_000n, 270_000n));
const calendar = fc.constantFrom(...CALENDARS);
const zone = fc.constantFrom(...ZONES, '+05:30', '-23:59');
const dateUnit = fc.constantFrom('year', 'month', 'week', 'day');

/** @param law A guest function that gives the two things that must be equal. */
function holds(law, arbitraries, numRuns = 150) {
  const sides = realm.evaluate(`(...args) => (${law})(...args).map(String)`);
  const property = fc.property(...arbitraries, (...args) => {
    const [actual, expected] = sides(...args);
    expect(actual).toBe(expected);
  });
  fc.assert(property, { seed: 262, numRuns });
}

test.each([
  ['Instant', 'toInstant()'],
  ['ZonedDateTime', 'add({ seconds: 0 })'],
  ['PlainDateTime', 'toPlainDateTime()'],
  ['PlainDate', 'toPlainDate()'],
  ['PlainTime', 'toPlainTime()'],
  ['PlainYearMonth', 'toPlainDate().toPlainYearMonth()'],
])('the string of a %s reads back as an equal value', (type, conversion) => {
  const law = `(ns, zone, calendar) => {
    const value = zoned(ns, zone, calendar).${conversion};
    const copy = Temporal.${type}.from(value.toString());
    return [[copy, copy.equals(value)], [value, true]];
  }`;
  holds(law, [moment, zone, calendar]);
});

test('the string of a PlainMonthDay reads back as an equal value', () => {
  const law = `(ns, calendar) => {
    const value = zoned(ns, 'UTC', calendar).toPlainDate().toPlainMonthDay();
    return [Temporal.PlainMonthDay.from(value.toString()).equals(value), true];
  }`;
  holds(law, [moment, calendar]);
});

test('the string of a Duration reads back as an equal length of time', () => {
  const fields = fc.array(fc.oneof(fc.constant(0), fc.nat(9999)), { minLength: 10, maxLength: 10 });
  const law = `(fields, sign) => {
    const value = new Temporal.Duration(...fields.map((field) => field * sign));
    const copy = Temporal.Duration.from(value.toString());
    return [[copy, Temporal.Duration.compare(copy, value, { relativeTo: '2000-01-01' })], [value, 0]];
  }`;
  holds(law, [fields, fc.constantFrom(1, -1)]);
});

test.each([
  ['PlainDate', '.toPlainDate()'],
  ['PlainDateTime', '.toPlainDateTime()'],
  ['ZonedDateTime', ''],
])('for a %s, a.add(a.until(b)) is b', (_, conversion) => {
  const law = `(from, to, zone, calendar, largestUnit) => {
    const [a, b] = [from, to].map((ns) => zoned(ns, zone, calendar)${conversion});
    return [a.add(a.until(b, { largestUnit })), b];
  }`;
  holds(law, [moment, moment, zone, calendar, dateUnit], 300);
});

test.each([
  ['Instant', 'toInstant()', ['hour', 'minute', 'second']],
  ['PlainTime', 'toPlainTime()', ['hour', 'second', 'nanosecond']],
  ['PlainYearMonth', 'toPlainDate().toPlainYearMonth()', ['year', 'month']],
])('for a %s, a.add(a.until(b)) is b', (_, conversion, units) => {
  const law = `(from, to, calendar, largestUnit) => {
    const [a, b] = [from, to].map((ns) => zoned(ns, 'UTC', calendar).${conversion});
    return [a.add(a.until(b, { largestUnit })), b];
  }`;
  holds(law, [moment, moment, calendar, fc.constantFrom(...units)]);
});

test.each(CALENDARS)('a date survives being given by its fields in the %s calendar', (id) => {
  const law = `(ns) => {
    const iso = zoned(ns).toPlainDate();
    const { calendarId: calendar, era, eraYear, year, month, monthCode, day } = iso.withCalendar('${id}');
    const bags = [{ year, month }, { year, monthCode }, era ? { era, eraYear, monthCode } : { year, month }];
    const read = (bag) => Temporal.PlainDate.from({ ...bag, day, calendar }, { overflow: 'reject' });
    return [bags.map((bag) => read(bag).withCalendar('iso8601')), [iso, iso, iso]];
  }`;
  holds(law, [moment], 100);
});
