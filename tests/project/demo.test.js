import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { Buffer } from "node:buffer";
import { decodeLines } from "../../examples/decode.ts";
import { NEEDS_RUN, range } from "../support/helpers.js";

async function deno(args, input = "") {
  const child = new Deno.Command(Deno.execPath(), {
    args,
    cwd: new URL("../..", import.meta.url),
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  await new Blob([input]).stream().pipeTo(child.stdin);
  const { code, stdout, stderr } = await child.output();
  const [out, err] = [stdout, stderr].map((bytes) =>
    new TextDecoder().decode(bytes)
  );
  return { code, out, err };
}

const demo = (args, input) => deno(["task", "-q", "demo", ...args], input);

Deno.test("the demo runs on its default file", NEEDS_RUN, async () => {
  const { code, out } = await demo([]);
  assertEquals(code, 0);
  expect(out).toMatch(/^Read LICENSE\./);
  expect(out).toMatch(/\nSOFTWARE\.\r?\n[^]*\n(\d+ ){9}\d+\n[^]*SOFTWARE/);
});

Deno.test("a missing file gets a one-line error", NEEDS_RUN, async () => {
  for (
    const command of [["task", "-q", "demo"], [
      "run",
      "--allow-read",
      "examples/tail.ts",
    ]]
  ) {
    const { code, out, err } = await deno([...command, "missing.txt"]);
    assertEquals([code, out], [1, ""]);
    expect(err).toMatch(/^.*missing\.txt.*\n$/);
  }
});

Deno.test("every way to save a text yields the same lines, however it is cut", async () => {
  for (const end of ["\n", "\r\n", "\r"]) {
    for (const form of ["NFC", "NFD"]) {
      const text = ["café", "", "😀", ""].join(end).normalize(form);
      const utf16 = () => Buffer.from(`\uFEFF${text}`, "utf16le");
      for (
        const bytes of [
          Buffer.from(text),
          Buffer.from(`\uFEFF${text}`),
          utf16(),
          utf16().swap16(),
        ]
      ) {
        for (const cut of range(0, bytes.length)) {
          const chunks = [[0, cut], [cut, cut + 1], [cut + 1]].map((span) =>
            bytes.subarray(...span)
          );
          const lines = await Array.fromAsync(decodeLines(chunks));
          assertEquals(lines, ["café", "", "😀"]);
        }
      }
    }
  }
});

Deno.test("a short input, an open last line and control codes are read", async () => {
  for (
    const [text, lines] of [["", []], ["a", ["a"]], ["\x1b[2J\tb", [
      "\uFFFD[2J\tb",
    ]]]
  ) {
    assertEquals(
      await Array.fromAsync(decodeLines([Buffer.from(text)])),
      lines,
    );
  }
});

Deno.test("NULs that pad a text are dropped, and others are explained", async () => {
  const read = (bytes) => Array.fromAsync(decodeLines([bytes]));
  for (
    const text of ["é\n\nb\n\0\0\0", "é\n\nb\0", "\0\0é\n\nb", "é\n\n\0\0\0\0b"]
  ) {
    assertEquals(await read(Buffer.from(text)), ["é", "", "b"]);
  }
  for (const text of ["plain\n", "café\r\n", "日本語の長い文章\nですね"]) {
    const bytes = Buffer.from(text, "utf16le");
    await expect(read(bytes)).rejects.toThrow(/no byte-order mark.*utf-16le$/);
    await expect(read(bytes.swap16())).rejects.toThrow(/utf-16be$/);
  }
  for (const text of ["a\0\0b", "a line\nwith a stray\0 byte"]) {
    await expect(read(Buffer.from(text))).rejects.toThrow("so it is binary");
  }
});

Deno.test(
  "the demo names --encoding for bytes that are not UTF-8, and then reads them",
  NEEDS_RUN,
  async () => {
    const latin = Buffer.from("café\n", "latin1");
    const { code, out, err } = await demo(["-"], latin);
    assertEquals([code, out], [1, ""]);
    expect(err).toMatch(/not valid UTF-8.*--encoding LABEL/);
    assertEquals(
      await demo(["--encoding", "windows-1252", "-"], latin),
      await demo(["-"], "café"),
    );
  },
);

Deno.test(
  "the demo refuses other bad input in one line, and has help",
  NEEDS_RUN,
  async () => {
    for (
      const [args, input, message] of [
        [["-"], "a\0b", "binary"],
        [[import.meta.dirname], "", "folder"],
        [["--encoding", "klingon"], "", "klingon"],
        [["--nope"], "", "--help"],
        [["a", "b"], "", "one file"],
      ]
    ) {
      const { code, out, err } = await demo(args, input);
      assertEquals([code, out], [1, ""]);
      expect(err).toMatch(new RegExp(`^demo: .*${message}.*\\n$`));
    }
    expect((await demo(["--help"])).out).toContain("--encoding LABEL");
  },
);
