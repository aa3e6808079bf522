import { checkOptions } from "../../../internal/checks.ts";
import { fail } from "../../../internal/errors.ts";
import {
  type ByteQueueOptions,
  checkSettings,
  DEFAULTS,
  type Settings,
  withDefaults,
} from "../options.ts";
import { createDecoder, type Decoder, findEncoding } from "../text.ts";

/** Options for {@linkcode ByteQueue.lines}. */
export interface LinesOptions extends Omit<ByteQueueOptions, "encoding"> {
  /**
   * How to read bytes: an {@linkcode EncodingName}, or any other label that the
   * runtime's `TextDecoder` knows, such as `"windows-1252"` or `"shift_jis"`. The
   * limits count text under such a label as UTF-8. The default is `"utf-8"`.
   */
  encoding?: string | undefined;
  /** Once it aborts, the source is closed and `next` rejects with its reason. */
  signal?: AbortSignal | undefined;
}

/** The options, checked and with their defaults. */
export interface LinesSettings {
  /** For the queue that the lines are cut from. */
  readonly queue: Settings;
  /** For an encoding that a queue lacks. The queue then holds UTF-8. */
  readonly decoder: Decoder | undefined;
  readonly signal: AbortSignal | undefined;
}

/** The action that errors name. */
export const READ_LINES = "read lines";

function toDecoder(label: string): Decoder {
  try {
    return createDecoder(label);
  } catch (error) {
    if (error instanceof ReferenceError) throw error; // There is no TextDecoder.
    const rule = "encoding must be latin1, or a label that TextDecoder knows";
    fail(TypeError, READ_LINES, rule, label);
  }
}

/** Checks `options`. */
export function toLinesSettings(options: LinesOptions): LinesSettings {
  checkOptions(READ_LINES, options, [...Object.keys(DEFAULTS), "signal"]);
  const { encoding, signal } = options;
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    fail(TypeError, READ_LINES, "signal must be an AbortSignal", signal);
  }
  const isLabel = typeof encoding === "string" && !findEncoding(encoding);
  const given = withDefaults(options, {
    ...DEFAULTS,
    lineEnds: "any",
    maxLineLength: 64 * 2 ** 20,
  });
  if (isLabel) given.encoding = "utf-8";
  return {
    queue: checkSettings(READ_LINES, given),
    decoder: isLabel ? toDecoder(encoding) : undefined,
    signal,
  };
}
