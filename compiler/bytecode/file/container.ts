// The outside of a compiled file. This layout never changes, so that any release can find the source
// in any other's file. docs/bytecode.md has the table.
import manifest from '../../../package.json' with { type: 'json' };
import { SourceText } from '../../source-text.ts';
import { compileUnit, type SourceType, type Unit } from '../../units.ts';
import { OPCODES } from '../opcodes.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { crc32 } from './checksum.ts';
import { CompiledFileError, damaged } from './error.ts';
import { readUnit, writeUnit } from './programs.ts';

/** No source text starts with 0x89. The line ends show up a transfer that has rewritten them. */
const MAGIC = Uint8Array.of(0x89, 0x47, 0x42, 0x43, 0x0d, 0x0a, 0x1a, 0x0a);
const CHECKSUM_OFFSET = MAGIC.length;
/** The checksum covers everything from here on. */
const CONTENTS_OFFSET = CHECKSUM_OFFSET + 4;
const SOURCE_TYPES: readonly SourceType[] = ['script', 'module'];

/** Raise this whenever the layout of the code section changes. */
const FORMAT_VERSION = 1;

/** The release counts too: it may mend the compiler, or change what an opcode means. */
function fingerprint(): number {
  return crc32(new TextEncoder().encode(JSON.stringify([manifest.version, OPCODES])));
}

/** Goes by half of the magic number, so that a file damaged in the rest is reported as such. */
export function looksCompiled(bytes: Uint8Array): boolean {
  return MAGIC.subarray(0, 4).every((byte, index) => bytes[index] === byte);
}

export function encodeFile(unit: Unit, filename = unit.code.body.source.filename): Uint8Array {
  const out = new ByteWriter();
  out.bytes(MAGIC);
  out.uint32(0);
  out.uint32(FORMAT_VERSION);
  out.uint32(fingerprint());
  out.choice(SOURCE_TYPES, unit.sourceType);
  out.text(filename);
  out.text(unit.code.body.source.text);
  out.section(() => writeUnit(out, unit));
  return seal(out.finish());
}

/** Fills in the checksum. */
export function seal(bytes: Uint8Array): Uint8Array {
  const checksum = crc32(bytes.subarray(CONTENTS_OFFSET));
  new DataView(bytes.buffer, bytes.byteOffset).setUint32(CHECKSUM_OFFSET, checksum, true);
  return bytes;
}

export interface DecodeOptions {
  /** Whether to ignore the stored code, even if it is this release's. */
  readonly recompile?: boolean;
  /** Turns the stored filename into the one to use. */
  readonly rename?: (filename: string, sourceType: SourceType) => string;
}

/**
 * The result goes on reading from `bytes`, which must not change.
 * @throws {CompiledFileError | ParseError}
 */
export function decodeFile(bytes: Uint8Array, { recompile, rename }: DecodeOptions = {}): Unit {
  if (!looksCompiled(bytes)) throw new CompiledFileError('This is not a compiled gloss262 file.');
  const input = new ByteReader(bytes, 0, bytes.length);
  if (!MAGIC.every((byte) => input.byte() === byte)) throw damaged('its first bytes are altered');
  if (input.uint32() !== crc32(bytes.subarray(CONTENTS_OFFSET))) {
    throw damaged('its checksum does not match');
  }
  const version = input.uint32();
  const madeBy = input.uint32();
  const sourceType = input.choice(SOURCE_TYPES);
  const filename = input.text();
  const source = new SourceText(input.text(), rename?.(filename, sourceType) ?? filename);
  if (recompile || version !== FORMAT_VERSION || madeBy !== fingerprint()) {
    return compileUnit(source, sourceType);
  }
  return readUnit(input.section(), source, sourceType);
}
