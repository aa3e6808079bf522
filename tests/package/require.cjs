const main = require("@ringlet/deque");
const Denque = require("@ringlet/deque/denque");

if (Denque !== main.Denque || Denque.default !== Denque) {
  throw new Error("The denque entry must be the class itself");
}
import("./report.mjs").then(({ default: report }) =>
  report(main, {
    Deque: require("@ringlet/deque/deque"),
    ArrayDeque: require("@ringlet/deque/ring-buffer"),
    cap: require("@ringlet/deque/bounded"),
    Denque,
  })
);
