// Copies binary data across the boundary. No memory is ever shared, and a copy has a fixed length.
import {
  AllocateArrayBuffer,
  ArrayBufferByteLength,
  type ArrayBufferObject,
  chargeBytes,
  chargeMemoryAccess,
  Construct,
  DataViewKind,
  type DataViewObject,
  ELEMENT_TYPES,
  GetViewByteLength,
  hasKind,
  intrinsic,
  IsArrayBufferViewOutOfBounds,
  type JSObject,
  MakeDataViewWithBufferWitnessRecord,
  type TypedArray,
  TypedArrayLength,
  typeError,
  ValidateTypedArray,
} from '../../abstract-ops/index.ts';
import { refusal, tagOf } from './host-types.ts';

type ViewConstructor = new (buffer: ArrayBuffer, offset: number, length: number) => object;

/** The buffers of one copy. Views of one buffer still share it afterwards. */
export class BuffersToGuest {
  private readonly copies = new Map<ArrayBufferLike, ArrayBufferObject>();

  buffer(source: ArrayBufferLike): JSObject {
    const copy = this.emptyCopyOf(source);
    fill(copy, 0, new Uint8Array(source));
    return copy;
  }

  /** Only the bytes in view are copied. The rest of the buffer reads as zeros. */
  view(source: ArrayBufferView): JSObject {
    const name = tagOf(source);
    const row = Object.values(ELEMENT_TYPES).find((type) => type.name === name);
    if (row === undefined && name !== 'DataView') throw refusal(`a view of type ${name}`);
    const bytes = new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
    // An instance of a subclass, such as Node's Buffer, is often a slice of a common pool.
    const standsAlone = source.constructor?.name !== name;
    const buffer = standsAlone ? allocate(bytes.length) : this.emptyCopyOf(source.buffer);
    const offset = standsAlone ? 0 : bytes.byteOffset;
    fill(buffer, offset, bytes);
    return Construct(intrinsic(`%${name}%`), [buffer, offset, bytes.length / (row?.size ?? 1)]);
  }

  private emptyCopyOf(source: ArrayBufferLike): ArrayBufferObject {
    if (!this.copies.has(source)) this.copies.set(source, allocate(new Uint8Array(source).length));
    return this.copies.get(source)!;
  }
}

function allocate(byteLength: number): ArrayBufferObject {
  return AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), byteLength);
}

function fill(buffer: ArrayBufferObject, offset: number, bytes: Uint8Array): void {
  chargeMemoryAccess(bytes.length);
  buffer.data.block!.bytes.set(bytes, offset);
}

export function bufferToHost(source: ArrayBufferObject): ArrayBuffer {
  const { block } = source.data;
  if (block === null) throw typeError('Cannot pass a detached ArrayBuffer to the host');
  const length = ArrayBufferByteLength(source, 'seq-cst');
  chargeBytes(length);
  chargeMemoryAccess(length);
  return block.bytes.slice(0, length).buffer;
}

export function viewToHost(source: TypedArray | DataViewObject, buffer: ArrayBuffer): object {
  if (hasKind(source, DataViewKind)) {
    const record = MakeDataViewWithBufferWitnessRecord(source, 'seq-cst');
    if (IsArrayBufferViewOutOfBounds(record.object))
      throw typeError('The DataView is out of bounds');
    return new DataView(buffer, source.data.byteOffset, GetViewByteLength(record));
  }
  const { row, byteOffset } = (source as TypedArray).data;
  const HostView = Reflect.get(globalThis, row.name) as ViewConstructor | undefined;
  if (HostView === undefined) throw typeError(`The host has no ${row.name}`);
  return new HostView(buffer, byteOffset, TypedArrayLength(ValidateTypedArray(source, 'seq-cst')));
}
