/** The first position of `byte` from `start` up to `end`, or -1. */
export function findByte(
  bytes: DataView,
  byte: number,
  start: number,
  end: number,
): number {
  // A position that arrives as a double makes the loops ten times slower on Bun.
  start |= 0;
  end |= 0;
  const repeated = Math.imul(byte, 0x01010101);
  // Four bytes at a time, which is three times as fast. After the XOR a match is
  // a zero byte, and only a word with one borrows into a top bit that was clear.
  for (; start + 4 <= end; start += 4) {
    const word = bytes.getInt32(start, true) ^ repeated;
    if ((word - 0x01010101) & ~word & 0x80808080) break;
  }
  for (; start < end; start++) if (bytes.getUint8(start) === byte) return start;
  return -1;
}
