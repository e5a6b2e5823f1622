// Takes a SharedArrayBuffer to an agent on another thread. The host carries the parcel across.
import {
  ArrayBufferKind,
  type ArrayBufferObject,
  DataBlock,
  emptyBufferSlots,
  intrinsic,
  OrdinaryObjectCreate,
} from '../../../../abstract-ops/index.ts';
import { NotifyWaiter } from './25.4.3-waiting.ts';
import { waiterStoreOf } from './waiter-lists.ts';
import { allocateWaiterTable, WaiterTable } from './waiter-table.ts';

/** A SharedArrayBuffer as plain host data, which survives the host's structured clone. */
export interface BufferParcel {
  /** Tells the sender's blocks apart, which the clone's new wrappers cannot. */
  readonly id: number;
  readonly bytes: Uint8Array;
  readonly byteLength: number;
  readonly maxByteLength: number | undefined;
  readonly byteLengthBytes: Uint8Array | undefined;
  readonly waiters: SharedArrayBuffer;
}

/** One end of the link between an agent that sends buffers and those that receive them. */
export class BufferExchange {
  private readonly othersAreRunning: () => boolean;
  private readonly sent = new WeakMap<DataBlock, number>();
  private readonly received = new Map<number, DataBlock>();
  private lastId = 0;

  constructor(othersAreRunning: () => boolean) {
    this.othersAreRunning = othersAreRunning;
  }

  pack({ data }: ArrayBufferObject): BufferParcel {
    const block = data.block!;
    if (!this.sent.has(block)) this.sent.set(block, ++this.lastId);
    const store = waiterStoreOf(block);
    if (store.table === undefined) {
      store.connect(new WaiterTable(allocateWaiterTable()), this.othersAreRunning);
    }
    store.watch(NotifyWaiter);
    return {
      id: this.sent.get(block)!,
      bytes: block.bytes,
      byteLength: data.byteLength,
      maxByteLength: data.maxByteLength,
      byteLengthBytes: data.byteLengthData?.bytes,
      waiters: store.table!.memory,
    };
  }

  /** Makes a SharedArrayBuffer of the current realm, on the sender's memory. */
  unpack(parcel: BufferParcel): ArrayBufferObject {
    let block = this.received.get(parcel.id);
    if (block === undefined) {
      block = new DataBlock(parcel.bytes, true);
      waiterStoreOf(block).connect(new WaiterTable(parcel.waiters), this.othersAreRunning);
      this.received.set(parcel.id, block);
    }
    const slots = emptyBufferSlots(parcel.maxByteLength);
    slots.block = block;
    slots.byteLength = parcel.byteLength;
    slots.byteLengthData = parcel.byteLengthBytes && new DataBlock(parcel.byteLengthBytes, true);
    return OrdinaryObjectCreate(intrinsic('%SharedArrayBuffer.prototype%'), ArrayBufferKind, slots);
  }
}
