import { CASES as ENCODINGS } from "./encodings.mjs";
import { CASES as EVENTS } from "./events.mjs";
import { CASES as ORDERS } from "./orders.mjs";
import { CASES as PIPED } from "./piped.mjs";
import { CASES as SERVERS } from "./servers.mjs";
import { CASES as USES } from "./uses.mjs";

/** Every case, by its name. Each is an async function that throws if it fails. */
export const CASES = {
  ...ENCODINGS,
  ...EVENTS,
  ...ORDERS,
  ...PIPED,
  ...SERVERS,
  ...USES,
};
