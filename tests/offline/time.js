// Stands in for the part of @std/testing/time that the tests use.

import timers from "@sinonjs/fake-timers";

export class FakeTime {
  #clock = timers.install({
    now: Date.now(),
    toFake: [
      "Date",
      "setTimeout",
      "clearTimeout",
      "setInterval",
      "clearInterval",
    ],
  });

  tick(milliseconds) {
    this.#clock.tick(milliseconds);
  }

  [Symbol.dispose]() {
    this.#clock.uninstall();
  }
}
