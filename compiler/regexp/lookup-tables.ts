import { chargeBytes, chargeSteps } from '../../abstract-ops/index.ts';
import { setHas, type CodePointSet } from '../../intl/unicode/code-point-set.ts';
import { END_OF_INPUT } from './analysis.ts';
import { Table } from './program.ts';

/** Collects the lookup tables of one program. Sets that look alike in a table share it. */
export class LookupTables {
  private readonly sets: CodePointSet[] = [];
  private readonly offsets = new Map<string, number>();

  /** Where the table for a set will start. */
  offsetOf(set: CodePointSet): number {
    chargeSteps(16 + (set.length >>> 1));
    const key = `${set.filter((boundary) => boundary < Table.Wide).join()} ${hasWideMember(set)}`;
    let offset = this.offsets.get(key);
    if (offset === undefined) {
      offset = this.sets.length * Table.Size;
      this.offsets.set(key, offset);
      chargeBytes(Table.Size);
      this.sets.push(set);
    }
    return offset;
  }

  toBytes(): Uint8Array {
    const bytes = new Uint8Array(this.sets.length * Table.Size);
    this.sets.forEach((set, number) => {
      const offset = number * Table.Size;
      for (let index = 0; index < set.length && set[index] < Table.Wide; index += 2) {
        const start = Math.max(set[index], 0);
        bytes.fill(1, offset + start, offset + Math.min(set[index + 1], Table.Wide));
      }
      bytes[offset + Table.Wide] = Number(hasWideMember(set));
      bytes[offset + Table.End] = Number(setHas(set, END_OF_INPUT));
    });
    return bytes;
  }
}

function hasWideMember(set: CodePointSet): boolean {
  return set.length > 0 && set[set.length - 1] > Table.Wide;
}
