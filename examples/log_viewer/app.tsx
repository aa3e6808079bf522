// A log viewer that keeps the last 100 lines. Run `deno task demo:react`, then
// open index.html beside this file.

/** @jsxRuntime automatic */
/** @jsxImportSource react */
/** @jsxImportSourceTypes @types/react */
/// <reference lib="dom" />

// @ts-types="@types/react"
import { type ReactNode, StrictMode, useSyncExternalStore } from "react";
// @ts-types="@types/react-dom/client"
import { createRoot } from "react-dom/client";
import { ArrayDeque, type DequeStore, observe } from "@ringlet/deque";

function useItems<T, D>(store: DequeStore<T, D>): readonly T[] {
  return useSyncExternalStore(store.subscribe, store.getSnapshot);
}

const log = observe(ArrayDeque.wrapping<string>(100));
let written = 0;

function write(count: number): void {
  for (let i = 0; i < count; i++) {
    log.update((lines) => lines.pushBack(`line ${++written}`));
  }
}

function LogViewer(): ReactNode {
  const lines = useItems(log);
  return (
    <main>
      <button type="button" onClick={() => write(1)}>Log a line</button>
      <button type="button" id="burst" onClick={() => write(10_000)}>
        Log 10,000 lines
      </button>
      <p>Showing {lines.length} lines</p>
      <ul>{lines.map((line) => <li key={line}>{line}</li>)}</ul>
    </main>
  );
}

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <LogViewer />
  </StrictMode>,
);
