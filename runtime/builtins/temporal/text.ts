// A Temporal object as a printer shows it, from its slots alone.
import { hasKind, type JSObject } from '../../../abstract-ops/index.ts';
import * as temporal from '../../../abstract-ops/temporal/index.ts';

/** Such as `Temporal.PlainDate <2024-02-29>`. Nothing, for any other object. */
export function describeTemporal(obj: JSObject): string | undefined {
  const text = textOf(obj);
  return text && `${obj.kind.name} <${text}>`;
}

function textOf(obj: JSObject): string | undefined {
  const date = obj as temporal.PlainDate;
  if (obj.kind === temporal.PlainDateKind) return temporal.TemporalDateToString(date, 'auto');
  if (obj.kind === temporal.PlainYearMonthKind)
    return temporal.TemporalYearMonthToString(date, 'auto');
  if (obj.kind === temporal.PlainMonthDayKind)
    return temporal.TemporalMonthDayToString(date, 'auto');
  if (hasKind(obj, temporal.PlainTimeKind))
    return temporal.TimeRecordToString(obj.data.time, 'auto');
  if (hasKind(obj, temporal.DurationKind)) return temporal.TemporalDurationToString(obj, 'auto');
  if (hasKind(obj, temporal.PlainDateTimeKind)) {
    return temporal.ISODateTimeToString(obj.data.isoDateTime, obj.data.calendar, 'auto', 'auto');
  }
  if (hasKind(obj, temporal.ZonedDateTimeKind)) {
    return temporal.TemporalZonedDateTimeToString(obj, 'auto', 'auto', 'auto', 'auto');
  }
  if (hasKind(obj, temporal.InstantKind))
    return temporal.TemporalInstantToString(obj, undefined, 'auto');
  return undefined;
}
