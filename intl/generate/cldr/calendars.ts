/** The eras of each calendar, from CLDR, and the lunar years that have to be listed. */
import { MakeDay } from '../../../abstract-ops/index.ts';
import { CALENDAR_IDS } from '../../calendars/calendars.ts';
import { erasOf } from '../../calendars/eras.ts';
import type { CalendarData, CldrEra } from '../../locale-data/calendars.ts';
import { lunarYearTables } from './lunar-years.ts';
import type { CldrTables } from './model.ts';
import { readCldr, select, selectAll } from './xml.ts';

const CLDR_NAMES: Record<string, string | undefined> = {
  gregory: 'gregorian',
  ethioaa: 'ethiopic-amete-alem',
};

function parseDay(text: string): number {
  const [year, month, day] = text.split(/(?<=\d)-/).map(Number);
  return MakeDay(year, month - 1, day);
}

function findEra(calendar: string, code: string): CldrEra {
  const data = readCldr('supplemental/supplementalData.xml');
  const path = `calendarData/calendar[type=${calendar}]`;
  const era = selectAll(data, `${path}/eras/era`).find((node) => node.attributes.code === code);
  if (era !== undefined) {
    const { type, start } = era.attributes;
    return { calendar, index: Number(type), firstDay: start ? parseDay(start) : null };
  }
  const inherited = select(data, `${path}/inheritEras`);
  if (inherited === undefined) throw new Error(`CLDR has no era ${code} in ${calendar}`);
  return findEra(inherited.attributes.calendar, code);
}

function readEras(): CalendarData {
  const erasIn = (id: string): Record<string, CldrEra> =>
    Object.fromEntries(erasOf(id).map(({ code }) => [code, findEra(CLDR_NAMES[id] ?? id, code)]));
  return { eras: Object.fromEntries(CALENDAR_IDS.map((id) => [id, erasIn(id)])) };
}

export const calendarTables: CldrTables = {
  shared: { 'calendar-eras': readEras, 'lunar-years': lunarYearTables },
};
