// What `require("@ringlet/deque/denque")` returns: the class itself, as denque does.

const { Denque } = require("./denque.ts");

module.exports = Object.defineProperties(Denque, {
  Denque: { value: Denque },
  default: { value: Denque },
});
