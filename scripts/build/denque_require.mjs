// Neither tsc nor dnt can compile a module into one whose `exports` is a class.

import { readFileSync, writeFileSync } from "node:fs";

/**
 * Copies the CommonJS form of the denque entry into a build.
 *
 * @param {string} folder Where the CommonJS build is, from the checkout.
 */
export function addDenqueRequire(folder) {
  for (const name of ["require.cjs", "require.d.cts"]) {
    const path = `extras/denque/${name}`;
    const text = readFileSync(path, "utf8").replace("denque.ts", "denque.js");
    writeFileSync(`${folder}/${path}`, text);
  }
}
