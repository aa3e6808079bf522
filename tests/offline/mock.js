// Stands in for the part of @std/testing/mock that the tests use.

import strict from "node:assert/strict";

export function spy(original = () => {}) {
  function spied(...args) {
    const call = { self: this, args };
    spied.calls.push(call);
    return call.returned = original.apply(this, args);
  }
  spied.calls = [];
  return spied;
}

export function stub(owner, key, replacement) {
  const own = Object.getOwnPropertyDescriptor(owner, key);
  const value = spy(replacement);
  Object.defineProperty(owner, key, { value, configurable: true });
  value[Symbol.dispose] = () => {
    if (own) Object.defineProperty(owner, key, own);
    else delete owner[key];
  };
  return value;
}

export function assertSpyCalls(spied, count) {
  strict.equal(spied.calls.length, count);
}
