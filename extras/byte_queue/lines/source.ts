import type { Chunk } from "../chunks.ts";

/** A source that `lines` owns, behind the interface that all kinds share. */
export interface Source {
  /** The next chunk. Reads never overlap, and none follows an end or a failure. */
  read(): Promise<{ done?: boolean | undefined; value?: Chunk | undefined }>;
  /** Begins to close it before its end, and releases it. It neither waits nor throws. */
  close(reason: unknown): void;
  /** Releases one that has ended or failed, once its lines have been taken. */
  release?(): void;
  /** The error that it has failed with, if that is known before a read. */
  failure?(): unknown;
}
