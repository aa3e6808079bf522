/** Throws, with a remedy, if the environment lacks a web API that Node's `module` has. */
export function checkGlobal(name: string, module: string): void {
  if (typeof Reflect.get(globalThis, name) === "function") return;
  const agent = Reflect.get(globalThis, "navigator")?.userAgent;
  const remedy = /jsdom/.test(agent)
    ? `jsdom hides it. Set globalThis.${name} = require("${module}").${name} in a set-up file`
    : `this engine has none. Set globalThis.${name} to a polyfill first`;
  throw new ReferenceError(`Cannot use ${name} for ByteQueue: ${remedy}`);
}
