// Compiled by tsc: the way that code written for denque imports it.

import Denque = require("@ringlet/deque/denque");

class Jobs extends Denque<string> {}
const jobs: Denque<string> = new Jobs(["a"], { capacity: 2 });

// @ts-expect-error The item type is kept.
jobs.push(1);
