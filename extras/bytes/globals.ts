/** Throws, with the remedy, if the environment lacks a web API that `module` has. */
export function checkGlobal(name: string, module: string): void {
  if (typeof Reflect.get(globalThis, name) === "function") return;
  throw new ReferenceError(
    `Cannot use ${name} for ByteQueue: this environment has none (jsdom hides it). ` +
      `Set globalThis.${name} = require("${module}").${name} in a set-up file`,
  );
}
