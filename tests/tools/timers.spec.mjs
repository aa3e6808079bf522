import { expect, test, vi } from "vitest";
import { ByteQueue } from "@ringlet/deque";
import defineTests from "./fake_timers.cjs";

defineTests({ ByteQueue, clock: vi, expect, test });
