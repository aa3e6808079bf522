// Text in each encoding, valid and invalid, cut into chunks at every place.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { ByteQueue } from "@ringlet/deque";

const COMMON = { a: "61", "\n": "0a", "\r": "0d" };

/** For each label, the bytes of some letters, and bytes that are invalid before a letter. */
const ENCODINGS = {
  "utf-8": [
    { ...COMMON, "ö": "c3b6", "😀": "f09f9880", "\uFFFD": "efbfbd" },
    ["f6", "e282", "f09f98", "eda080", "80"],
  ],
  "utf-16le": [
    {
      a: "6100",
      "\n": "0a00",
      "\r": "0d00",
      "\u0A0D": "0d0a",
      "\u0A00": "000a",
      "😀": "3dd800de",
    },
    ["3dd8", "00dc"],
  ],
  "utf-16be": [
    {
      a: "0061",
      "\n": "000a",
      "\r": "000d",
      "\u0A0D": "0a0d",
      "\u0A00": "0a00",
      "😀": "d83dde00",
    },
    ["d83d", "dc00"],
  ],
  // Each byte is valid in this one.
  "windows-1252": [{ ...COMMON, "ö": "f6", "€": "80" }, []],
  shift_jis: [{ ...COMMON, "日": "93fa", "ソ": "835c" }, ["9320", "ff"]],
  "iso-2022-jp": [{ ...COMMON, "日": "1b2442467c1b284261" }, ["80"]],
};

/** The lines that a loop sees, and then the line or the limit that its error names. */
async function seen(chunks, options) {
  const lines = [];
  try {
    for await (const line of ByteQueue.lines(chunks, options)) lines.push(line);
  } catch (error) {
    lines.push(`${error.name}: ${error.message.match(/line \d+.*?(?= \()|$/)}`);
  }
  return lines;
}

/** What the loop sees of `bytes`, after asserting that no cut changes that. */
async function seenAtEveryCut(bytes, options) {
  const whole = await seen(bytes, options);
  const byByte = Array.from(bytes, (byte) => Uint8Array.of(byte));
  assert.deepEqual(await seen(byByte, options), whole);
  for (let i = 1; i < bytes.length; i++) {
    const chunks = [bytes.subarray(0, i), bytes.subarray(i)];
    assert.deepEqual(await seen(chunks, options), whole);
  }
  return whole;
}

export const CASES = {};

for (const [encoding, [letters, invalid]] of Object.entries(ENCODINGS)) {
  CASES[`${encoding} gives the same lines and error at every cut`] =
    async () => {
      let seed = 2026;
      const pick = (list) =>
        list[(seed = seed * 48_271 % 2_147_483_647) % list.length];
      for (let round = 0; round < 30; round++) {
        const some = Array.from(
          { length: round % 15 },
          () => pick(Object.keys(letters)),
        );
        const hex = some.map((letter) => letters[letter]).join("");
        const bytes = Buffer.from(hex, "hex");
        const lines = new TextDecoder(encoding).decode(bytes, { stream: true })
          .split(/\r\n?|\n/);
        const valid = lines.at(-1) === "" ? lines.slice(0, -1) : lines;
        assert.deepEqual(await seenAtEveryCut(bytes, { encoding }), valid);
        if (invalid.length === 0) continue;

        const broken = Buffer.from(
          hex + pick(invalid) + pick(["", letters.a + hex]),
          "hex",
        );
        assert.deepEqual(await seenAtEveryCut(broken, { encoding }), [
          ...lines.slice(0, -1),
          `TypeError: line ${lines.length} is not valid ${encoding}`,
        ]);
        const lineEnds = pick(["lf", "any"]);
        await seenAtEveryCut(broken, {
          encoding,
          lineEnds,
          maxLineLength: round,
        });
        await seenAtEveryCut(broken, { encoding, lineEnds, fatal: false });
      }
    };
}
