// With denque overridden, its two main users must queue in our class. Neither is
// connected to anything.

const assert = require("node:assert/strict");
const { Denque } = require("@ringlet/deque");
const Redis = require("ioredis");
const mysql = require("mysql2");

const redis = new Redis({ lazyConnect: true });
assert(redis.offlineQueue instanceof Denque);
assert(redis.commandQueue instanceof Denque);

const pool = mysql.createPool({});
assert(pool._connectionQueue instanceof Denque);
pool.end(() => console.log("ok"));
