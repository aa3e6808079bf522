const { ByteQueue } = require("@ringlet/deque");

require("./fake_timers.cjs")({ ByteQueue, clock: jest, expect, test });
