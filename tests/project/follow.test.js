import { assertEquals, assertRejects } from "@std/assert";
import { assertSpyCalls, stub } from "@std/testing/mock";
import { follow } from "../../examples/follow.ts";
import { NEEDS_RUN } from "../support/helpers.js";

/** A file that holds `text`, and the ways to change and follow it. */
async function logOf(text) {
  const folder = await Deno.makeTempDir();
  const path = `${folder}/log`;
  const followers = [];
  await Deno.writeTextFile(path, text);
  return {
    path,
    append: (text) => Deno.writeTextFile(path, text, { append: true }),
    async replace(text) {
      await Deno.rename(path, `${path}.1`);
      await Deno.writeTextFile(path, text);
    },
    /** Returns a function that waits for the next line. */
    follow(position, signal = AbortSignal.timeout(20_000)) {
      const lines = follow(path, position, signal);
      followers.push(lines);
      return async () => (await lines.next()).value;
    },
    async [Symbol.asyncDispose]() {
      for (const lines of followers) await lines.return();
      await Deno.remove(folder, { recursive: true });
    },
  };
}

Deno.test("follow waits for the end of a line", NEEDS_RUN, async () => {
  await using log = await logOf("\uFEFF€\r\nhal");
  const next = log.follow();
  assertEquals((await next()).line, "€");
  const waiting = next();
  await log.append("f\nrest");
  assertEquals((await waiting).line, "half");
});

Deno.test(
  "follow resumes after each position that it yields",
  NEEDS_RUN,
  async () => {
    const lines = ["one", "x".repeat(70_000), "", "last"];
    await using log = await logOf(`${lines.join("\n")}\n`);
    let position;
    for (const line of lines) {
      const followed = await log.follow(position)();
      assertEquals(followed.line, line);
      position = followed.position;
    }
  },
);

const CHANGES = {
  replaced: (log, text) => log.replace(text),
  rewritten: (log, text) => Deno.writeTextFile(log.path, text),
};

for (const [name, change] of Object.entries(CHANGES)) {
  Deno.test(
    `follow starts over in a file that was ${name} while it was stopped`,
    NEEDS_RUN,
    async () => {
      await using log = await logOf("one\ntwo\n");
      const next = log.follow();
      await next();
      const { position } = await next();
      await change(log, "first\nsecond\n");
      assertEquals((await log.follow(position)()).line, "first");
    },
  );

  Deno.test(
    `follow yields the unfinished line of a file that is ${name}`,
    NEEDS_RUN,
    async () => {
      await using log = await logOf("a\nb");
      const next = log.follow();
      assertEquals((await next()).line, "a");
      await change(log, "c\n");
      assertEquals((await next()).line, "b");
      assertEquals((await next()).line, "c");
    },
  );
}

Deno.test(
  "follow tells a new file from the old, though they begin alike",
  NEEDS_RUN,
  async () => {
    await using log = await logOf("header\n");
    const { position } = await log.follow()();
    await log.replace("header\nrow\n");
    assertEquals((await log.follow(position)()).line, "header");
  },
);

Deno.test(
  "follow reads the old file to its end before the new",
  NEEDS_RUN,
  async () => {
    await using log = await logOf("early\n");
    const next = log.follow();
    await next();
    await log.append("late\n");
    await log.replace("new\n");
    assertEquals((await next()).line, "late");
    assertEquals((await next()).line, "new");
  },
);

Deno.test("follow skips a long line with a warning", NEEDS_RUN, async () => {
  await using log = await logOf(`${"x".repeat(3 * 2 ** 20)}\nshort\n`);
  using warn = stub(console, "warn");
  assertEquals((await log.follow()()).line, "short");
  assertSpyCalls(warn, 1);
});

Deno.test("follow throws at bytes that are not UTF-8", NEEDS_RUN, async () => {
  await using log = await logOf("");
  await Deno.writeFile(log.path, Uint8Array.of(0xff, 0xfe, 97, 0, 10, 0));
  await assertRejects(log.follow(), TypeError, "is not UTF-8");
});

Deno.test("follow stops waiting at an abort", NEEDS_RUN, async () => {
  await using log = await logOf("");
  await assertRejects(log.follow("", AbortSignal.abort()), Error, "abort");
});
