// Adds up the memory that can be reached from some roots. It follows every field of the engine's
// records without knowing their types, so a new kind of object is counted with no change here.
// What has no fields to follow is declared in `abstract-ops/holdings.ts`.
import {
  AgentRecord,
  declaredBy,
  JSObject,
  NO_ELEMENTS,
  NO_SLOTS,
  RealmRecord,
  Size,
  type WeakValue,
} from '../../../abstract-ops/index.ts';
import { WeakTable } from '../../builtins/24-keyed-collections/weak-table.ts';
import { StringTally } from './strings.ts';
import { WeakEntries } from './weak-entries.ts';
import { CollationTable } from '../../../intl/unicode/collation/table.ts';

/** Round figures for a 64-bit V8, beside those of `Size`. */
const enum HostSize {
  Record = 24,
  List = 48,
  BoxedNumber = 16,
  Table = 160,
  TableEntry = 40,
  Closure = 112,
  /** With the others that it is delegating to. */
  Generator = 800,
  View = 200,
}

/** A host Set takes at most 2²⁴ members. */
const MAX_SET_SIZE = 2 ** 23;

const VISITS_BETWEEN_POLLS = 4096;

export interface WalkOptions {
  readonly agent: AgentRecord;
  /** The walk gives up as soon as it has found more than this. */
  readonly limit: number;
  /** For a walk that only looks for records, and must not write out strings to count them. */
  readonly ignoresStrings?: boolean;
  /** Called now and then. It may throw. */
  poll(): void;
  /** Is shown each record and each host function that the walk meets. */
  onVisit?(record: object): void;
}

export class MemoryWalk {
  private bytes = 0;
  private readonly options: WalkOptions;
  private readonly pending: (object | symbol)[] = [];
  private readonly seen = [new Set<unknown>()];
  private readonly strings: StringTally;
  private readonly weakEntries: WeakEntries;
  private lastShape: unknown = undefined;
  private untilPoll = VISITS_BETWEEN_POLLS;

  constructor(options: WalkOptions) {
    this.options = options;
    this.strings = new StringTally(options.ignoresStrings ? 0 : options.limit, options.poll);
    this.weakEntries = new WeakEntries(options.agent, (value) => {
      this.bytes += Size.Entry;
      this.add(value);
    });
  }

  /** Leaves a record out, with all that only it leads to. */
  skip(record: unknown): void {
    this.isNew(record);
  }

  add(value: unknown): void {
    if (typeof value === 'number') {
      if (value !== (value | 0)) this.bytes += HostSize.BoxedNumber;
    } else if (typeof value === 'string') {
      if (!this.isOver()) this.bytes += this.strings.add(value);
    } else if (typeof value === 'bigint') {
      if (!this.isOver()) this.bytes += sizeOfBigInt(value);
    } else if (value !== undefined && value !== null && typeof value !== 'boolean') {
      if (this.isNew(value)) this.pending.push(value);
    }
  }

  /** The size of all that was added, or `Infinity` if that is over the limit. */
  finish(): number {
    while (this.pending.length > 0 && !this.isOver()) {
      if (--this.untilPoll === 0) {
        this.untilPoll = VISITS_BETWEEN_POLLS;
        this.options.poll();
      }
      this.visit(this.pending.pop()!);
    }
    if (this.isOver()) return Infinity;
    this.weakEntries.forgetUnreached();
    return this.bytes;
  }

  private isOver(): boolean {
    return this.bytes > this.options.limit;
  }

  private isNew(value: unknown): boolean {
    const { seen } = this;
    for (let index = 1; index < seen.length; index++) if (seen[index].has(value)) return false;
    const { size } = seen[0];
    if (seen[0].add(value).size === size) return false;
    if (size === MAX_SET_SIZE) seen.unshift(new Set());
    return true;
  }

  private visit(value: object | symbol): void {
    if (value instanceof JSObject) {
      this.visitGuestObject(value);
    } else if (typeof value === 'symbol') {
      this.bytes += HostSize.Record;
      this.add(value.description);
      this.weakEntries.reachKey(value);
    } else if (Array.isArray(value)) {
      this.visitList(value);
    } else if (!this.isForeign(value)) {
      this.options.onVisit?.(value);
      this.visitHostObject(value);
    }
  }

  /** Its lists are its own, so they need not be remembered. */
  private visitGuestObject(obj: JSObject): void {
    this.bytes += HostSize.Record + 5 * Size.Value;
    if (obj.shape !== this.lastShape) this.add((this.lastShape = obj.shape));
    if (obj.slots !== NO_SLOTS) this.visitList(obj.slots);
    if (obj.elements !== NO_ELEMENTS) this.visitList(obj.elements);
    this.add(obj.data);
    this.weakEntries.reachKey(obj as WeakValue);
  }

  private visitList(list: readonly unknown[]): void {
    this.bytes += HostSize.List + Size.Value * list.length;
    if (this.isOver()) return;
    for (let index = 0; index < list.length; index++) this.add(list[index]);
  }

  /** Another agent's records do not count, and nor do the large tables that all agents share. */
  private isForeign(record: object): boolean {
    if (record instanceof CollationTable) return true;
    const owner = record instanceof RealmRecord ? record.agent : record;
    return owner instanceof AgentRecord && owner !== this.options.agent;
  }

  private visitHostObject(record: object): void {
    if (typeof record === 'function' || isGenerator(record)) {
      this.bytes += typeof record === 'function' ? HostSize.Closure : HostSize.Generator;
      this.add(declaredBy(record));
    } else if (record instanceof Map || record instanceof Set) {
      this.visitTable(record);
    } else if (record instanceof WeakTable) {
      this.bytes += HostSize.Table;
      this.weakEntries.reachCollection(record);
    } else if (ArrayBuffer.isView(record)) {
      this.bytes += HostSize.View;
      if (this.isNew(record.buffer)) this.bytes += record.buffer.byteLength;
    } else {
      this.visitFields(record as Record<string, unknown>);
    }
  }

  private visitTable(table: Map<unknown, unknown> | Set<unknown>): void {
    this.bytes += HostSize.Table + HostSize.TableEntry * table.size;
    if (this.isOver()) return;
    for (const key of table.keys()) this.add(key);
    if (table instanceof Map) for (const value of table.values()) this.add(value);
  }

  private visitFields(record: Record<string, unknown>): void {
    this.bytes += HostSize.Record;
    for (const name in record) {
      this.bytes += Size.Value;
      // A job names the limits that it runs under, and they lead to the host's own objects.
      if (name !== 'meter') this.add(record[name]);
    }
  }
}

export function isGenerator(record: object): boolean {
  return (record as Partial<Generator>)[Symbol.toStringTag as never] === 'Generator';
}

/** A BigInt has no identity, so it counts once for each place that has it. Its size is found to within a quarter. */
function sizeOfBigInt(value: bigint): number {
  const fits = (bytes: number): boolean => BigInt.asIntN(8 * bytes, value) === value;
  let bytes = 8;
  while (!fits(bytes)) bytes *= 2;
  return Size.BigInt + (bytes > 8 && fits(0.75 * bytes) ? 0.75 * bytes : bytes);
}
