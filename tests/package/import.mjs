import * as main from "@ringlet/deque";
import * as bounded from "@ringlet/deque/bounded";
import * as denque from "@ringlet/deque/denque";
import * as deque from "@ringlet/deque/deque";
import * as ringBuffer from "@ringlet/deque/ring-buffer";
import report from "./report.mjs";

if (denque.default !== main.Denque) throw new Error("The default is wrong");
await report(main, {
  Deque: deque,
  ArrayDeque: ringBuffer,
  cap: bounded,
  Denque: denque,
});
