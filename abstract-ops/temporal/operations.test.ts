import { describe, expect, test } from 'vitest';
import '../index.ts';
import {
  annotationsIn,
  floorDiv,
  type ISOFormat,
  parseDateTimeText,
  parseDurationText,
  parseUTCOffset,
  ratio,
  ratioToNumber,
} from './index.ts';

describe('the grammar', () => {
  const goals: [ISOFormat, accepted: string[], refused: string[]][] = [
    [
      'TemporalDateTimeString[~Zoned]',
      ['2024-02-29', '20240229t1230', '-000001-01-01 23:59:60,5-01', '2024-02-29[UTC][!a=b-c]'],
      ['2023-02-29', '2024-0229', '-000000-01-01', '2024-02-29T12Z', '2024-02-29[a=b][UTC]'],
    ],
    [
      'TemporalDateTimeString[+Zoned]',
      ['2024-02-29T12Z[!Etc/GMT+1]', '2024-02-29[+01:00]'],
      ['2024-02-29T12Z', '2024-02-29[+01:00:00]', '2024-02-29[a//b]', '2024-02-29Z[UTC]'],
    ],
    [
      'TemporalInstantString',
      ['2024-02-29T12z', '2024-02-29T12:30+01:00:00.123456789'],
      ['2024-02-29T12', '2024-02-29T24Z', '2024-02-29T12+00:00:60', '2024-02-29T12:3000Z'],
    ],
    [
      'TemporalTimeString',
      ['12', 'T1214', '0230', '2021-13', '2024-02-29T12'],
      ['1214', '2021-12', '202112[UTC]', '12:30Z', '12:30.5', '12:30:00.0123456789', '2024-02-29'],
    ],
    ['TemporalMonthDayString', ['02-29', '--0229', '2024-02-29'], ['02-30', '04-31', '-02-28']],
    ['TemporalYearMonthString', ['2024-02', '+00202402'], ['2024-13', '2024', '2024-02T12', '']],
  ];

  test.each(goals)('%s', (goal, accepted, refused) => {
    const matches = (text: string) => parseDateTimeText(text, goal) !== undefined;
    expect([...accepted, ...refused].filter(matches)).toEqual(accepted);
  });

  test('the digits of a zone are not taken for a time', () => {
    const node = parseDateTimeText('2024-02-29[+01:30]', 'TemporalDateTimeString[+Zoned]')!;
    expect([node.time, node.timeZoneIdentifier]).toEqual([undefined, '+01:30']);
  });

  test('an offset has seconds only where they are allowed', () => {
    const parts = { sign: -1, hours: 1, minutes: 2, seconds: 3, fraction: '04' };
    expect(parseUTCOffset('-010203,04', true)).toEqual(parts);
    expect(parseUTCOffset('-010203', false)).toBeUndefined();
  });

  test('durations', () => {
    const accepted = ['P1Y2M3W4DT5H6M7.5S', '-pt1,5h', 'P1M', 'PT1H1S'];
    const refused = ['P', 'P1DT', 'P1.5D', 'PT1.5H1M', 'P1D1Y', 'PT.5S', 'P1H', 'P-1D'];
    expect([...accepted, ...refused].filter(parseDurationText)).toEqual(accepted);
  });

  test('long repetitions do not use the stack', () => {
    const text = `2024-02-29[${'a/'.repeat(50_000)}a]${'[k=v]'.repeat(50_000)}`;
    const goal = 'TemporalDateTimeString[+Zoned]';
    expect([...annotationsIn(parseDateTimeText(text, goal)!)]).toHaveLength(50_000);
    expect(parseDateTimeText(`${text}[`, goal)).toBeUndefined();
  });
});

describe('ratios', () => {
  test('ratioToNumber agrees with division where both sides are exact', () => {
    for (const numerator of [1, -1, 7, 123456789, 2 ** 53 - 1]) {
      for (const denominator of [1, 3, -10, 86_400e9]) {
        const exact = ratio(BigInt(numerator), BigInt(denominator));
        expect(ratioToNumber(exact)).toBe(numerator / denominator);
      }
    }
  });

  test('ratioToNumber tells a tie from a near tie', () => {
    const scale = 10n ** 40n;
    const tie = (2n ** 53n + 1n) * scale;
    expect(ratioToNumber(ratio(tie, scale))).toBe(2 ** 53);
    expect(ratioToNumber(ratio(tie + 1n, scale))).toBe(2 ** 53 + 2);
    expect(ratioToNumber(ratio(tie + 2n * scale, -scale))).toBe(-(2 ** 53 + 4));
    expect(ratioToNumber(ratio(tie + 2n * scale - 1n, -scale))).toBe(-(2 ** 53 + 2));
  });

  test('zero has no sign', () => {
    expect(ratioToNumber(ratio(0n, -5n))).toBe(0);
  });

  test('floorDiv rounds down', () => {
    const quotients = [floorDiv(7n, 2n), floorDiv(-7n, 2n), floorDiv(7n, -2n), floorDiv(-8n, 2n)];
    expect(quotients).toEqual([3n, -4n, -4n, -4n]);
  });
});
