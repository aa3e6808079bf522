import {
  checkCount,
  checkInteger,
  checkNotItems,
  checkOptions,
} from "../../internal/checks.ts";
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

/** Each option, before it is checked. */
type Unchecked = { -readonly [Name in keyof Settings]: unknown };

const CREATE = "create ByteQueue";

/** The constructor's defaults. */
export const DEFAULTS: Settings = {
  initialCapacity: 0,
  maxLength: 1_073_741_824,
  encoding: "utf-8",
  lineEnds: "lf",
  maxLineLength: Infinity,
};

/** Each of `options` that a queue takes, or else its default. */
export function withDefaults(
  options: Partial<Unchecked>,
  defaults: Settings,
): Unchecked {
  const given: Unchecked = { ...defaults };
  for (const name of Object.keys(defaults) as (keyof Settings)[]) {
    if (options[name] !== undefined) given[name] = options[name];
  }
  return given;
}

/** Checks the value of each option. */
export function checkSettings(action: string, given: Unchecked): Settings {
  const size = (name: keyof Settings, max: number): number =>
    checkInteger(action, name, given[name], max);
  const maxLength = size("maxLength", MAX_TYPED_CAPACITY);
  const { lineEnds } = given;
  if (lineEnds !== "lf" && lineEnds !== "any") {
    fail(TypeError, action, 'lineEnds must be "lf" or "any"', lineEnds);
  }
  return {
    initialCapacity: size("initialCapacity", maxLength),
    maxLength,
    encoding: toEncoding(action, given.encoding),
    lineEnds,
    maxLineLength: checkCount(action, "maxLineLength", given.maxLineLength),
  };
}

/** Checks the constructor's `options`. */
export function toSettings(options: ByteQueueOptions): Settings {
  checkNotItems(CREATE, "options", options, "write(bytes) afterwards");
  checkOptions(CREATE, options, Object.keys(DEFAULTS));
  return checkSettings(CREATE, withDefaults(options, DEFAULTS));
}
