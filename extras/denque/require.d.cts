// deno-lint-ignore-file no-explicit-any -- denque's own default for the item type

import esm = require("./denque.ts");

declare const Denque: typeof esm.Denque & {
  Denque: typeof esm.Denque;
  default: typeof esm.Denque;
};
type Denque<T = any> = esm.Denque<T>;
declare namespace Denque {
  type Denque<T = any> = esm.Denque<T>;
  type DenqueOptions = esm.DenqueOptions;
}

export = Denque;
