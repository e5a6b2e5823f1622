// The rules of one zone. Times are milliseconds since the epoch. Every transition falls on a whole
// second, so a caller that has nanoseconds loses nothing by rounding them.
import {
  MakeDay,
  msPerDay,
  type NamedTimeZone,
  type TimeZonePeriod,
  WeekDay,
  YearFromTime,
} from '../../abstract-ops/index.ts';

/** How a zone's clocks are set. */
export interface Setting {
  /** How far they are ahead of UTC. */
  readonly offsetMs: number;
  /** Daylight time is the one that is ahead, even where the law calls it standard, as in Ireland. */
  readonly isDaylight: boolean;
}

export interface Change {
  readonly time: number;
  readonly setting: Setting;
}

/** A change that is made every year, on the first `weekday` from a date onwards. */
export interface YearlyRule {
  /** January is 0. */
  readonly month: number;
  /** May be negative, to count back into the month before. */
  readonly day: number;
  /** Sunday is 0. */
  readonly weekday: number;
  /** From that day's midnight in UTC. */
  readonly timeMs: number;
  readonly setting: Setting;
}

export interface ZoneData {
  /** In order. The first is at minus infinity. */
  readonly changes: readonly Change[];
  /** What goes on after the last change, in the order of the calendar. */
  readonly rules: readonly YearlyRule[];
}

export function changeInYear(rule: YearlyRule, year: number): Change {
  const earliest = MakeDay(year, rule.month, rule.day) * msPerDay;
  const daysToWait = (rule.weekday - WeekDay(earliest) + 7) % 7;
  return { time: earliest + daysToWait * msPerDay + rule.timeMs, setting: rule.setting };
}

export class TimeZone implements NamedTimeZone {
  private readonly data: ZoneData;

  constructor(data: ZoneData) {
    this.data = data;
  }

  /** The offset at an instant, whether it is daylight time, and for how long both hold. */
  periodAt(time: number): TimeZonePeriod {
    const { changes, rules } = this.data;
    if (rules.length === 0 || time < changes[changes.length - 1].time) {
      return periodAmong(changes, time);
    }
    const year = YearFromTime(time);
    const nearby = [year - 1, year, year + 1].flatMap((each) =>
      rules.map((rule) => changeInYear(rule, each)),
    );
    return periodAmong(nearby, time);
  }

  /** When the clocks show a time, the earliest first: never in a gap, and twice in an overlap. */
  possibleInstants(wallTime: number): number[] {
    const instants: number[] = [];
    // No offset is as much as a day.
    for (let time = wallTime - msPerDay; time <= wallTime + msPerDay;) {
      const { start, end, offsetMs } = this.periodAt(time);
      const instant = wallTime - offsetMs;
      if (start <= instant && instant < end) instants.push(instant);
      time = end;
    }
    return instants;
  }

  /** When the clocks first show a time later than one that they skip. */
  firstInstantPast(wallTime: number): number {
    let period = this.periodAt(wallTime - msPerDay);
    while (period.start + period.offsetMs <= wallTime) period = this.periodAt(period.end);
    return period.start;
  }

  /** The first change of offset after `time`. It may lie beyond the range of time values. */
  nextTransition(time: number): number | undefined {
    let period = this.periodAt(time);
    while (period.end !== Infinity) {
      const next = this.periodAt(period.end);
      if (next.offsetMs !== period.offsetMs) return next.start;
      period = next;
    }
    return undefined;
  }

  /** The last change of offset before `time`, a whole number. */
  previousTransition(time: number): number | undefined {
    let period = this.periodAt(time - 1);
    while (period.start !== -Infinity) {
      const previous = this.periodAt(period.start - 1);
      if (previous.offsetMs !== period.offsetMs) return period.start;
      period = previous;
    }
    return undefined;
  }
}

/** The first of the changes must not be later than `time`. */
function periodAmong(changes: readonly Change[], time: number): TimeZonePeriod {
  let low = 0;
  let high = changes.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (changes[middle].time <= time) low = middle;
    else high = middle;
  }
  const { time: start, setting } = changes[low];
  const end = high < changes.length ? changes[high].time : Infinity;
  return { start, end, offsetMs: setting.offsetMs, isDaylight: setting.isDaylight };
}
