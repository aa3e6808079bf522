import * as main from "@ringlet/deque";
import * as bounded from "@ringlet/deque/bounded";
import * as deque from "@ringlet/deque/deque";
import * as ringBuffer from "@ringlet/deque/ring-buffer";
import report from "./report.mjs";

await report(main, { Deque: deque, ArrayDeque: ringBuffer, cap: bounded });
