// The package as Babel's loose mode leaves it, which spreads only arrays.

import("./exercise.mjs").then(({ default: exercise }) =>
  exercise(require("./loose/mod.js"))
);
