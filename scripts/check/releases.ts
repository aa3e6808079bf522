// The releases that today's code must serve, and the assertions of theirs that it
// need not. An exception is for a look at the insides, an exact capacity, a
// reworded message or a corrected result, and for nothing else. An edit removes an
// assertion or leaves one that can still fail. Otherwise, leave the test out by name.

/** A change to one of a release's files. */
export interface Exception {
  file: string;
  reason: string;
  /** How the name of a test to leave out begins. */
  test?: string;
  /** Pieces of text, each with what replaces it. */
  edits?: [from: string | RegExp, to: string][];
}

const EXACT = "an exact capacity";
const INSIDES = "looks at the insides";

/** The files that no release replays: they check its insides, manifests or benchmarks. */
export const NEVER_REPLAYED = /(\.insides|manifest|workloads)\.test\.js$/;

/** For the releases whose `Deque` was one array. */
const BEFORE_PAGES: Exception[] = [
  {
    file: "tests/model.js",
    reason: INSIDES,
    edits: [[/held\(ring\..*/, ""], [", held(items)]", "]"]],
  },
  {
    file: "tests/deque.test.js",
    reason: INSIDES,
    test: "grows with the items",
  },
  {
    file: "tests/deque.test.js",
    reason: INSIDES,
    test: "does not change back",
  },
  {
    file: "tests/deque.test.js",
    reason: INSIDES,
    edits: [[/deque\.\$?slots === slots/, "deque.capacity >= 1e5"]],
  },
  {
    file: "tests/deque.test.js",
    reason: EXACT,
    edits: [
      [
        "deque.capacity], [kept, expected]",
        "deque.capacity >= initialCapacity && deque.capacity < 1e5], [kept, true]",
      ],
      [
        "assertEquals(deque.capacity, 65_535)",
        "assert(deque.capacity > 32_767)",
      ],
      ["assertEquals(deque.capacity, 16_383)", "assert(deque.capacity < 1e5)"],
    ],
  },
  {
    file: "tests/package/exercise.mjs",
    reason: EXACT,
    edits: [["deque.capacity", "deque.capacity < 1e5"], ["16_383", "true"]],
  },
];

/** For the releases whose `Deque` kept its spare pages in a list of their own. */
const SPARES_APART: Exception = {
  file: "tests/growth.test.js",
  reason: INSIDES,
  edits: [[
    /new Set\(\[.*\$spares]\)/,
    "new Set(deque.$pages.filter(Boolean))",
  ]],
};

/** For each release's commit, oldest first, its exceptions. */
export const RELEASES: Record<string, Exception[]> = {
  f97e1cc: [
    ...BEFORE_PAGES,
    {
      file: "tests/deque.test.js",
      reason: "corrected: null stands for no items, as in a Set",
      edits: [["[[null], [Promise", "[[Promise"]],
    },
    {
      file: "tests/bounded.test.js",
      reason: "corrected: a cap of Infinity is no error",
      edits: [["NaN, Infinity, MAX", "NaN, MAX"]],
    },
    {
      file: "tests/byte_queue.test.js",
      reason: "corrected: utf8 is a name of UTF-8",
      edits: [['{ encoding: "utf8" }, ', ""]],
    },
    {
      file: "tests/byte_queue.test.js",
      reason: "corrected: one broken character reads as one U+FFFD",
      edits: [[/("\\uFFFD",\s+)"\\uFFFD",/, '$1"",']],
    },
    {
      file: "tests/denque.test.js",
      reason:
        "corrected: splice before the front removes nothing, as in denque",
      edits: [["-4, 1], [1], [2, 3]", "-4, 1], undefined, [1, 2, 3]"]],
    },
  ],
  db35db3: [
    ...BEFORE_PAGES,
    { file: "tests/growth.test.js", reason: EXACT, test: "storage emptied by" },
    {
      file: "tests/growth.test.js",
      reason: EXACT,
      test: "bursts that are far",
    },
    {
      file: "tests/growth.test.js",
      reason: EXACT,
      test: "small bursts do not",
    },
    {
      file: "tests/first_mistakes.test.js",
      reason: EXACT,
      edits: [[".capacity, 127", ".capacity >= 100, true"]],
    },
    {
      file: "tests/byte_parsing.test.js",
      reason: INSIDES,
      test: "a search after each chunk reads",
    },
    {
      file: "tests/byte_parsing.test.js",
      reason: "corrected: bytes need no encoding, as in the first release",
      edits: [['["unread", bytes(1)]', '["unread", "ff"]']],
    },
    { file: "tests/tree_list.test.js", reason: INSIDES, test: "a pass over" },
    {
      file: "tests/tree_list.test.js",
      reason: INSIDES,
      edits: [[/ +\/\/ Two short of the limit[^]*?CapacityError\);/, ""]],
    },
  ],
  "4ed38d3": [
    SPARES_APART,
    {
      file: "tests/growth.test.js",
      reason: INSIDES,
      edits: [[" && deque.$pages === table", ""], [
        " && deque.$pages.length <= 16",
        "",
      ]],
    },
    {
      file: "tests/deque.test.js",
      reason: EXACT,
      edits: [["assertEquals(swing(), swing())", "assert(swing() <= swing())"]],
    },
    {
      file: "tests/paged.test.js",
      reason: INSIDES,
      edits: [
        [/ +if \(table === undefined\) return;[^]*?\n}/, "}"],
        [/assertEquals\(\[deque\.\$pages\.length, .*/, ""],
      ],
    },
  ],
  b258372: [
    SPARES_APART,
    {
      file: "tests/paged.test.js",
      reason: INSIDES,
      edits: [
        ["pages?.concat(spares)", "pages?.filter(Boolean)"],
        [/ +assertEquals\(pages\.length, .*/, ""],
        [/ +assert\(deque\.\$first === pages.*/, ""],
        [/ +assertEquals\(deque\.\$head, .*/, ""],
      ],
    },
  ],
  d95f103: [],
  "7edad77": [],
};
