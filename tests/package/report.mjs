import exercise from "./exercise.mjs";

/** Checks the entry points, then prints the exports and some logs. */
export default async function report(main, subpaths) {
  for (const [name, subpath] of Object.entries(subpaths)) {
    if (!subpath[name] || subpath[name] !== main[name]) {
      throw new Error(`The subpath of ${name} is wrong`);
    }
  }
  await exercise(main);
  console.log(Object.keys(main).sort().join(" "));
  console.log(new main.Deque([1, 2, 3]));
  const nested = new main.Deque();
  nested.push(nested);
  console.log(nested);
  console.log(new class Jobs extends main.Deque {}());
  console.log(new main.BoundedSet(1, [1]));
}
