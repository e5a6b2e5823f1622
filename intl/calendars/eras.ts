// The eras of each calendar. The era and month code proposal says how they count years; CLDR says
// on which days the Japanese ones begin, and under which number it keeps each era's names.
import { calendarData } from '../locale-data/calendars.ts';

export interface Era {
  readonly code: string;
  readonly aliases: readonly string[];
  /** A negative era counts backwards from the arithmetic year 0. */
  readonly kind: 'epoch' | 'negative' | 'offset';
  /** The arithmetic year of the era's year 1. */
  readonly offset: number;
}

export interface EraYear {
  readonly era: string;
  readonly eraYear: number;
  /** The `type` of the era's names in CLDR. */
  readonly eraIndex: number;
  /** CLDR's name for the calendar that has those names: `gregorian` for early Japanese dates. */
  readonly eraCalendar: string;
}

function epoch(code: string, ...aliases: string[]): Era {
  return { code, aliases, kind: 'epoch', offset: 1 };
}

function negative(code: string, ...aliases: string[]): Era {
  return { code, aliases, kind: 'negative', offset: 0 };
}

function startingIn(offset: number, code: string): Era {
  return { code, aliases: [], kind: 'offset', offset };
}

let erasByCalendar: Map<string, readonly Era[]> | undefined;

/** A calendar's eras, the latest first. The last one reaches back without end. */
export function erasOf(calendar: string): readonly Era[] {
  if (erasByCalendar === undefined) {
    const gregorian = [epoch('ce', 'ad'), negative('bce', 'bc')];
    const hijri = [epoch('ah'), negative('bh')];
    erasByCalendar = new Map([
      ['buddhist', [epoch('be')]],
      ['coptic', [epoch('am')]],
      ['ethioaa', [epoch('aa')]],
      ['ethiopic', [epoch('am'), startingIn(-5499, 'aa')]],
      ['gregory', gregorian],
      ['hebrew', [epoch('am')]],
      ['indian', [epoch('shaka')]],
      ['islamic-civil', hijri],
      ['islamic-tbla', hijri],
      ['islamic-umalqura', hijri],
      [
        'japanese',
        [
          startingIn(2019, 'reiwa'),
          startingIn(1989, 'heisei'),
          startingIn(1926, 'showa'),
          startingIn(1912, 'taisho'),
          startingIn(1868, 'meiji'),
          ...gregorian,
        ],
      ],
      ['persian', [epoch('ap')]],
      ['roc', [epoch('roc'), negative('broc')]],
    ]);
  }
  return erasByCalendar.get(calendar) ?? [];
}

/** Japan kept a lunisolar calendar until this year, Meiji 6. */
const FIRST_JAPANESE_ERA_YEAR = 1873;

export function eraYearOf(calendar: string, year: number, epochDays: number): EraYear | undefined {
  const eras = erasOf(calendar);
  if (eras.length === 0) return undefined;
  const fromCldr = calendarData().eras[calendar];
  const hasBegun = ({ code, kind, offset }: Era): boolean =>
    calendar === 'japanese' && kind === 'offset'
      ? year >= FIRST_JAPANESE_ERA_YEAR && epochDays >= (fromCldr[code].firstDay ?? -Infinity)
      : year >= offset;
  const { code, kind, offset } = eras.find(hasBegun) ?? eras[eras.length - 1];
  return {
    era: code,
    eraYear: kind === 'negative' ? 1 - year : year - offset + 1,
    eraIndex: fromCldr[code].index,
    eraCalendar: fromCldr[code].calendar,
  };
}
