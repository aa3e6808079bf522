import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { Buffer } from "node:buffer";
import { NEEDS_RUN } from "../support/helpers.js";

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
  const commands = [["task", "-q", "demo"], [
    "run",
    "--allow-read",
    "examples/tail.ts",
  ]];
  for (const command of commands) {
    const { code, out, err } = await deno([...command, "missing.txt"]);
    assertEquals(code, 1);
    assertEquals(out, "");
    expect(err).toMatch(/^.*missing\.txt.*\n$/);
  }
});

const TEXT = "id\r\nKöln\r\n";

const SAVED_AS = {
  "windows-1252": [Buffer.from(TEXT, "latin1"), 2],
  "utf-16le": [Buffer.from(`\uFEFF${TEXT}`, "utf16le"), 1],
};

for (const [encoding, [bytes, line]] of Object.entries(SAVED_AS)) {
  Deno.test(
    `the demo asks for --encoding for ${encoding}, and then reads it`,
    NEEDS_RUN,
    async () => {
      const { code, out, err } = await demo(["-"], bytes);
      assertEquals(code, 1);
      assertEquals(out, "");
      expect(err).toContain(`line ${line} is not valid utf-8`);
      expect(err).toContain("--encoding LABEL");
      assertEquals(
        await demo(["--encoding", encoding, "-"], bytes),
        await demo(["-"], `\uFEFF${TEXT.normalize("NFD")}`),
      );
    },
  );
}

Deno.test("the demo prints no control code", NEEDS_RUN, async () => {
  expect((await demo(["-"], "\x1b[2J\tb")).out).toContain("\uFFFD[2J\tb");
});

Deno.test(
  "the demo refuses other bad input in one line, and has help",
  NEEDS_RUN,
  async () => {
    const cases = [
      [["-"], "a\0b", "NUL bytes.*--encoding"],
      [[import.meta.dirname], "", "folder"],
      [["--encoding", "klingon"], "", "klingon"],
      [["--nope"], "", "--help"],
      [["a", "b"], "", "one file"],
    ];
    for (const [args, input, message] of cases) {
      const { code, out, err } = await demo(args, input);
      assertEquals(code, 1);
      assertEquals(out, "");
      expect(err).toMatch(new RegExp(`^demo: .*${message}.*\\n$`));
    }
    expect((await demo(["--help"])).out).toContain("--encoding LABEL");
  },
);
