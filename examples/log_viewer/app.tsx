// A log viewer that keeps the last 100 lines. Run `deno task demo:react`, then
// open index.html beside this file.

/** @jsxRuntime automatic */
/** @jsxImportSource react */
/** @jsxImportSourceTypes @types/react */
/// <reference lib="dom" />

// @ts-types="@types/react"
import { type ReactNode, StrictMode } from "react";
// @ts-types="@types/react-dom/client"
import { createRoot } from "react-dom/client";
import { ArrayDeque, Wrapping } from "@ringlet/deque";
import { useDeque } from "../use_deque.ts";

let written = 0;

function LogViewer(): ReactNode {
  const [lines, updateLines] = useDeque(() => ArrayDeque.wrapping<string>(100));
  // The last 20 states of the filter, for undo.
  const [filters, updateFilters] = useDeque(() =>
    ArrayDeque.from([""], { capacity: 20, mode: Wrapping })
  );
  const filter = filters.at(-1)!;
  const shown = lines.filter((line) => line.includes(filter));

  function write(count: number): void {
    updateLines((log) => {
      for (let i = 0; i < count; i++) log.push(`line ${++written}`);
    });
  }

  return (
    <main>
      <button type="button" onClick={() => write(1)}>Log a line</button>
      <button type="button" id="burst" onClick={() => write(10_000)}>
        Log 10,000 lines
      </button>
      <input
        aria-label="Filter"
        placeholder="Filter"
        value={filter}
        onChange={({ target }) =>
          updateFilters((all) => all.push(target.value))}
      />
      <button
        type="button"
        disabled={filters.length === 1}
        onClick={() => updateFilters((all) => all.pop())}
      >
        Undo
      </button>
      <p>Showing {shown.length} lines</p>
      <ul>{shown.map((line) => <li key={line}>{line}</li>)}</ul>
    </main>
  );
}

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <LogViewer />
  </StrictMode>,
);
