import("./report.mjs").then(({ default: report }) =>
  report(require("@ringlet/deque"), {
    Deque: require("@ringlet/deque/deque"),
    ArrayDeque: require("@ringlet/deque/ring-buffer"),
    cap: require("@ringlet/deque/bounded"),
  })
);
