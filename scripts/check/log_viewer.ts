// Clicks "Log 10,000 lines" in the React example and types in its filter, in headless Chromium. Arguments
// go to Chromium: `--screenshot=out.png`, say.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { render } from "../shared/browser.ts";
import { output, ROOT } from "../shared/run.ts";
import { withFolder } from "../shared/scratch.ts";

// Each snapshot is frozen once, which is how the copies are counted.
const DRIVER = `<script>
  const freeze = Object.freeze;
  let copies = 0;
  Object.freeze = (value) => {
    if (Array.isArray(value) && /^line /.test(value[0])) document.title = "copies: " + ++copies;
    return freeze(value);
  };
  const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
  (async () => {
    while (!document.getElementById("burst")) await pause();
    await pause();
    document.getElementById("burst").click();
    const input = document.querySelector("input");
    input.focus();
    document.execCommand("insertText", false, "lne");
    await pause();
    input.setSelectionRange(1, 1);
    document.execCommand("insertText", false, "i");
    await pause();
    document.body.dataset.typed = input.value + " " + input.selectionStart;
  })();
</script>`;

await output(Deno.execPath(), ["task", "demo:react"]);
await withFolder(async (folder) => {
  cpSync(join(ROOT, "examples/log_viewer"), folder, { recursive: true });
  await Deno.writeTextFile(join(folder, "index.html"), DRIVER, {
    append: true,
  });
  const page = await render(folder, "index.html", Deno.args);
  assert.deepEqual(
    page.match(/(?<=<li>)[^<]*/g),
    Array.from({ length: 100 }, (_, i) => `line ${9901 + i}`),
  );
  assert.match(page, /<title>copies: 1</);
  assert.match(page, /data-typed="line 2"/);
  console.log(
    "Log viewer: the right 100 lines from one copy, and the caret stays",
  );
});
