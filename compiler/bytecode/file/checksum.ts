const POLYNOMIAL = 0xedb88320;

/** Four tables of 256: the effect of a byte that has none to three more after it. */
function makeTables(): Int32Array {
  const tables = new Int32Array(4 * 256);
  for (let index = 0; index < tables.length; index++) {
    let crc = index < 256 ? index : tables[index - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
    tables[index] = crc;
  }
  return tables;
}

/** The CRC-32 of zip and PNG, taken four bytes at a time. */
export function crc32(bytes: Uint8Array): number {
  const tables = makeTables();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = ~0;
  let index = 0;
  for (; index + 4 <= bytes.length; index += 4) {
    crc ^= view.getInt32(index, true);
    crc =
      tables[768 + (crc & 0xff)] ^
      tables[512 + ((crc >>> 8) & 0xff)] ^
      tables[256 + ((crc >>> 16) & 0xff)] ^
      tables[crc >>> 24];
  }
  for (; index < bytes.length; index++) crc = tables[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
