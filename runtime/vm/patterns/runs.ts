// How far a run of single characters reaches, and where it can give some back.
import { watchClock } from '../../../abstract-ops/index.ts';
import { type Instruction, Op, Table } from '../../../compiler/regexp/program.ts';
import { boundariesUpTo } from '../../../intl/unicode/code-point-set.ts';
import { accepts, characterAt, guardEntry, splitsPair } from './22.2.2-characters.ts';

/** Where a run of code units in an instruction's set ends, looking no further than a limit. */
export function endOfUnitRun(
  tables: Uint8Array,
  run: Instruction,
  subject: string,
  start: number,
  limit: number,
): number {
  let position = start;
  while (position < limit && accepts(tables, run, subject.charCodeAt(position)))
    watchClock(position++);
  return position;
}

/** The same for at most `count` code points. Neighbours tend to lie in one range of the set. */
export function endOfCodePointRun(
  tables: Uint8Array,
  run: Instruction,
  subject: string,
  start: number,
  count: number,
): number {
  const { set } = run;
  let position = start;
  let low = 0;
  let high = 0;
  for (let left = count; left > 0 && position < subject.length; left--) {
    const codePoint = characterAt(subject, position, true);
    if (codePoint < Table.Wide) {
      if (tables[run.table + codePoint] === 0) break;
    } else if (codePoint < low || codePoint >= high) {
      const rank = boundariesUpTo(set, codePoint);
      if (rank % 2 === 0) break;
      low = set[rank - 1];
      high = set[rank];
    }
    position += codePoint > 0xffff ? 2 : 1;
    watchClock(position);
  }
  return position;
}

/** Where the code points that a run must have end, given that it reaches `end`. Past that if too few. */
export function floorOfCodePointRun(
  subject: string,
  start: number,
  end: number,
  min: number,
): number {
  let floor = start;
  for (let count = 0; count < min && floor <= end; count++) {
    floor += splitsPair(subject, floor + 1) ? 2 : 1;
    watchClock(floor);
  }
  return floor;
}

/** The next place for a run to end at: the last one before `end` that passes its guard. */
export function retreat(
  tables: Uint8Array,
  run: Instruction,
  subject: string,
  end: number,
  floor: number,
): number {
  let position = end - 1;
  for (; position >= floor; position--) {
    watchClock(position);
    if (tables[run.guard + guardEntry(subject, position)] === 0) continue;
    if (run.op === Op.UnitRun || !splitsPair(subject, position)) break;
  }
  return position;
}
