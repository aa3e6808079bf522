import { checkInteger } from "../../internal/checks.ts";
import { fail } from "../../internal/errors.ts";
import { MAX_TYPED_CAPACITY } from "../shared/typed_runs.ts";
import { type Encoding, type EncodingName, toEncoding } from "./text.ts";

/** Options for {@linkcode ByteQueue}. */
export interface ByteQueueOptions {
  /** How many bytes to make room for at once, and to keep room for. The default is 0. */
  initialCapacity?: number | undefined;
  /** The most bytes it may hold, up to 2^31 − 1. The default is 1 GiB. */
  maxLength?: number | undefined;
  /** How strings are written and text is read. The default is `"utf-8"`. */
  encoding?: EncodingName | undefined;
  /**
   * What ends a line. `"lf"`, the default, is LF or CRLF. With `"any"` a lone CR does
   * too: the line is returned as soon as its CR is there, and an LF that follows it, in
   * whatever write, is dropped.
   */
  lineEnds?: "lf" | "any" | undefined;
  /**
   * The most bytes in a line, not counting its end. It also limits `readUntil`. By
   * default only `maxLength` applies.
   */
  maxLineLength?: number | undefined;
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly initialCapacity: number;
  readonly maxLength: number;
  readonly encoding: Encoding;
  readonly lineEnds: "lf" | "any";
  readonly maxLineLength: number;
}

/** The constructor's defaults. */
export const DEFAULTS: Settings = {
  initialCapacity: 0,
  maxLength: 1_073_741_824,
  encoding: "utf-8",
  lineEnds: "lf",
  maxLineLength: Infinity,
};

/** Checks the value of each option that a queue takes, and fills in the defaults. */
export function toSettings(
  action: string,
  options: ByteQueueOptions,
): Settings {
  const given = (name: keyof Settings): unknown =>
    options[name] === undefined ? DEFAULTS[name] : options[name];
  const size = (name: keyof Settings, max: number): number =>
    checkInteger(action, name, given(name), max);
  const maxLength = size("maxLength", MAX_TYPED_CAPACITY);
  const lineEnds = given("lineEnds");
  if (lineEnds !== "lf" && lineEnds !== "any") {
    fail(TypeError, action, 'lineEnds must be "lf" or "any"', lineEnds);
  }
  return {
    initialCapacity: size("initialCapacity", maxLength),
    maxLength,
    encoding: toEncoding(action, given("encoding")),
    lineEnds,
    maxLineLength: size("maxLineLength", Infinity),
  };
}
