import { checkBoolean, checkOptions } from "../../../internal/checks.ts";
import { fail } from "../../../internal/errors.ts";
import { type ByteQueueOptions, toSettings } from "../options.ts";
import { createDecoder, type Decoder, findEncoding } from "../text.ts";

/** Options for {@linkcode ByteQueue.lines}. */
export interface LinesOptions
  extends Omit<ByteQueueOptions, "encoding" | "initialCapacity"> {
  /**
   * How to read bytes: an {@linkcode EncodingName}, or any other label that the
   * runtime's `TextDecoder` knows, such as `"windows-1252"` or `"shift_jis"`. The default is `"utf-8"`.
   */
  encoding?: string | undefined;
  /** Whether invalid bytes are an error, as by default, and not U+FFFD. */
  fatal?: boolean | undefined;
  /** Once it aborts, the source is closed and `next` rejects with its reason. */
  signal?: AbortSignal | undefined;
}

/** The options, checked and with their defaults. */
export interface LinesSettings {
  readonly decoder: Decoder;
  readonly lineEnds: "lf" | "any";
  readonly maxLineLength: number;
  readonly signal: AbortSignal | undefined;
}

/** The action that errors name. */
export const READ_LINES = "read lines";

function toDecoder(label: string, fatal: boolean): Decoder {
  try {
    return createDecoder(findEncoding(label) ?? label, fatal);
  } catch (error) {
    if (error instanceof ReferenceError) throw error; // There is no TextDecoder.
    const rule = "encoding must be latin1, or a label that TextDecoder knows";
    fail(TypeError, READ_LINES, rule, label);
  }
}

/** Checks `options`. */
export function toLinesSettings(options: LinesOptions): LinesSettings {
  const limits = ["lineEnds", "maxLength", "maxLineLength"];
  checkOptions(READ_LINES, options, ["encoding", "fatal", ...limits, "signal"]);
  const { encoding = "utf-8", fatal = true, maxLength, signal } = options;
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    fail(TypeError, READ_LINES, "signal must be an AbortSignal", signal);
  }
  checkBoolean(READ_LINES, "fatal", fatal);
  const { lineEnds = "any", maxLineLength: max = 64 * 2 ** 20 } = options;
  const queue = toSettings(READ_LINES, {
    lineEnds,
    maxLength,
    maxLineLength: max,
  });
  const maxLineLength = Math.min(max, queue.maxLength);
  return {
    decoder: toDecoder(encoding, fatal),
    lineEnds,
    maxLineLength,
    signal,
  };
}
