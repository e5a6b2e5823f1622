import { expect, test } from 'vitest';
import { runInRealm } from '../../../abstract-ops/index.ts';
import { evaluate } from '../../api/index.ts';
import { createRealm, runSource, SourceText } from '../../host/engine.ts';

test('Temporal.Now follows the realm’s clock and zone', () => {
  const options = { now: () => Date.UTC(2024, 1, 29, 23, 30), timeZone: 'Asia/Kolkata' };
  expect(evaluate('Temporal.Now.zonedDateTimeISO().toString()', options)).toBe(
    '2024-03-01T05:00:00+05:30[Asia/Kolkata]',
  );
});

test('nothing of Temporal is made until it is used, and then only the class that is', () => {
  const realm = createRealm();
  const madeAfter = (code) => {
    runInRealm(realm, () => runSource(new SourceText(code, 'test.js'), realm));
    return [...realm.intrinsics.keys()].filter((name) => name.includes('Temporal')).sort();
  };
  expect(madeAfter('new Date(0).toString(); Object.keys(globalThis)')).toEqual([]);
  expect(madeAfter('new Temporal.PlainTime()')).toEqual([
    '%Temporal%',
    '%Temporal.PlainTime%',
    '%Temporal.PlainTime.prototype%',
  ]);
});

test.each([
  ['PlainDate', '2024-02-29[u-ca=hebrew]'],
  ['PlainTime', '12:30:00.5'],
  ['PlainDateTime', '2024-02-29T12:30:00'],
  ['PlainYearMonth', '2024-02'],
  ['PlainMonthDay', '02-29'],
  ['ZonedDateTime', '2024-02-29T12:30:00+01:00[Europe/Paris]'],
  ['Instant', '2024-02-29T12:30:00Z'],
  ['Duration', 'P1DT2H'],
])('the console shows a %s by its slots', (type, text) => {
  const lines = [];
  const code = `Temporal.${type}.prototype.toString = null; console.log(Temporal.${type}.from('${text}'))`;
  evaluate(code, { console: { log: (line) => lines.push(line) } });
  expect(lines).toEqual([`Temporal.${type} <${text}>`]);
});
