// The script `prepublishOnly`. No release checks the tsc build, so it must not be published.

import process from "node:process";

console.error(
  "Do not publish from this folder. To release, push a tag: `git push origin vX.Y.Z`.\n" +
    "To publish by hand, run `deno task build:npm`, and then `npm publish` in npm/.\n" +
    'See "Releasing" in docs/contributing.md.',
);
process.exit(1);
