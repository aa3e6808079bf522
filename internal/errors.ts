/**
 * The most items a collection can hold: 2^26 − 1. One doubling more is past the
 * array size that V8 can allocate, and V8 ends the process instead of throwing.
 */
export const MAX_CAPACITY = 67_108_863;

/** Thrown when items do not fit. The call that throws it changes nothing. */
export class CapacityError extends RangeError {
  /** Always `"CapacityError"`. */
  override name = "CapacityError";
  /** The limit that the call would have exceeded. */
  declare readonly capacity: number;

  /** Creates the error for a collection whose limit is `capacity`. */
  constructor(message: string, capacity: number) {
    super(message);
    this.capacity = capacity;
  }
}

/** The error for a call that would leave `length` items in too small a space. */
export function noRoom(
  action: string,
  capacity: number,
  length: number,
  hint = "",
): CapacityError {
  return new CapacityError(
    `Cannot ${action}: length must be at most ${capacity}, would be ${length}${hint}`,
    capacity,
  );
}

/** Throws if a collection that grows would be too long at `length`. */
export function checkLength(action: string, length: number): void {
  if (length > MAX_CAPACITY) throw noRoom(action, MAX_CAPACITY, length);
}

/** Throws for a bad argument, naming the action, the requirement and the value. */
export function fail(
  Class: new (message: string) => Error,
  action: string,
  rule: string,
  value: unknown,
): never {
  throw new Class(`Cannot ${action}: ${rule}, received ${describe(value)}`);
}

/** Names a value without calling its `toString`, which may be huge or absent. */
export function describe(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? {}.toString.call(value) : String(value);
}
