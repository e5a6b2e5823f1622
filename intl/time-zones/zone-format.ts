// One zone as a line of text: `settings|changes|rules`, with spaces between the items of each.
//
//   setting  The offset in seconds, then `d` for daylight time: `-14400d`. The first is the oldest.
//   change   A capital letter for the setting (A is the first), then the time since the last change
//            or the epoch in base 36: minutes, or seconds after a colon. These need no spaces.
//   rule     The setting's index, month, day, weekday and time in seconds, with commas between.
import type { Change, Setting, ZoneData } from './time-zone.ts';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const RADIX = 36;
const SECOND = 1000;
const MINUTE = 60 * SECOND;

export function encodeZone({ changes, rules }: ZoneData): string {
  const spell = ({ offsetMs, isDaylight }: Setting): string =>
    `${offsetMs / SECOND}${isDaylight ? 'd' : ''}`;
  const settings = [...new Set([...changes, ...rules].map(({ setting }) => spell(setting)))];
  if (settings.length > LETTERS.length) throw new Error('A zone has too many different offsets');
  const indexOf = (setting: Setting): number => settings.indexOf(spell(setting));

  const changeTexts = changes.slice(1).map(({ time, setting }, previous) => {
    const gap = time - (previous === 0 ? 0 : changes[previous].time);
    const gapText =
      gap % MINUTE === 0 ? (gap / MINUTE).toString(RADIX) : `:${(gap / SECOND).toString(RADIX)}`;
    return LETTERS[indexOf(setting)] + gapText;
  });
  const ruleTexts = rules.map(({ setting, month, day, weekday, timeMs }) =>
    [indexOf(setting), month, day, weekday, timeMs / SECOND].join(),
  );
  return [settings.join(' '), changeTexts.join(''), ruleTexts.join(' ')].join('|');
}

export function decodeZone(line: string): ZoneData {
  const [settingsText, changesText, rulesText] = line.split('|');
  const settings = settingsText.split(' ').map((text) => ({
    offsetMs: Number.parseInt(text, 10) * SECOND,
    isDaylight: text.endsWith('d'),
  }));

  const changes: Change[] = [{ time: -Infinity, setting: settings[0] }];
  let time = 0;
  for (const [, letter, colon, digits] of changesText.matchAll(/([A-Z])(:?)([^A-Z]+)/g)) {
    time += Number.parseInt(digits, RADIX) * (colon === '' ? MINUTE : SECOND);
    changes.push({ time, setting: settings[LETTERS.indexOf(letter)] });
  }

  const rules = (rulesText === '' ? [] : rulesText.split(' ')).map((text) => {
    const [index, month, day, weekday, seconds] = text.split(',').map(Number);
    return { month, day, weekday, timeMs: seconds * SECOND, setting: settings[index] };
  });
  return { changes, rules };
}
