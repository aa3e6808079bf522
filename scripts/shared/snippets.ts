// The code blocks of a Markdown page, or of the comments in a module.

/** A block that is meant to run, and the line on which it opens. */
export interface Snippet {
  line: number;
  code: string;
}

/** The blocks marked `ts` or `js`, without those marked `ignore`. */
export function snippetsOf(text: string): Snippet[] {
  const plain = text.replace(/^ +\*(?: |$)/gm, "");
  return Array.from(plain.matchAll(/^```[jt]s\n([^]*?)^```/gm), (match) => ({
    line: plain.slice(0, match.index).split("\n").length,
    code: match[1]!,
  }));
}
