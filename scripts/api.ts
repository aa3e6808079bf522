// Lists every export and public signature, and fails if that differs from api.txt.
// `deno task api --write` accepts the difference.

import assert from "node:assert/strict";
import { join } from "node:path";
import ts from "typescript";
import config from "../deno.json" with { type: "json" };
import { ROOT } from "./run.ts";

const LISTING = join(ROOT, "api.txt");
const { Call, Construct } = ts.SignatureKind;
const FORMAT = ts.TypeFormatFlags.NoTruncation;

const program = ts.createProgram(
  Object.values(config.exports).map((path) => join(ROOT, path)),
  {
    target: ts.ScriptTarget.ES2022,
    strict: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    types: [],
  },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const print = (node: ts.Node): string =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, " ");

function isPublic(node: ts.Declaration): boolean {
  const isOurs = !program.isSourceFileDefaultLibrary(node.getSourceFile());
  return isOurs &&
    !(ts.getCombinedModifierFlags(node) &
      ts.ModifierFlags.NonPublicAccessibilityModifier);
}

function signatures(
  prefix: string,
  type: ts.Type,
  kind: ts.SignatureKind,
): string[] {
  return checker.getSignaturesOfType(type, kind)
    .filter(({ declaration }) => declaration && isPublic(declaration))
    .map((signature) =>
      prefix + checker.signatureToString(signature, undefined, FORMAT)
    );
}

/** Inherited members too, so that moving one between classes changes nothing. */
function members(prefix: string, type: ts.Type): string[] {
  return type.getProperties().filter((member) =>
    member.declarations?.every(isPublic)
  ).flatMap((member) => {
    const name = checker.symbolToString(member) +
      (member.flags & ts.SymbolFlags.Optional ? "?" : "");
    const type = checker.getTypeOfSymbol(member);
    if (member.flags & ts.SymbolFlags.Method) {
      return signatures(prefix + name, type, Call);
    }
    const isReadonly = member.flags & ts.SymbolFlags.GetAccessor ||
      ts.getCombinedModifierFlags(member.declarations![0]!) &
        ts.ModifierFlags.Readonly;
    return `${prefix}${isReadonly ? "readonly " : ""}${name}: ${
      checker.typeToString(type, undefined, FORMAT)
    }`;
  }).sort();
}

function describe(exported: ts.Symbol): string[] {
  const symbol = exported.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(exported)
    : exported;
  const valueType = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Function) {
    return signatures(`function ${exported.name}`, valueType, Call);
  }
  return symbol.declarations!.flatMap((node) => {
    if (ts.isVariableDeclaration(node)) {
      return `const ${exported.name}: ${checker.typeToString(valueType)}`;
    }
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) {
      return print(node).replace("export ", "");
    }
    const isValue = ts.isClassDeclaration(node) &&
      !exported.declarations!.some(ts.isTypeOnlyExportDeclaration);
    const parameters = node.typeParameters
      ? `<${node.typeParameters.map(print).join(", ")}>`
      : "";
    return [
      `${isValue ? "class" : "interface"} ${exported.name}${parameters}${
        node.heritageClauses?.map(print).join("") ?? ""
      }`,
      ...isValue
        ? [
          ...signatures("  new ", valueType, Construct),
          ...members("  static ", valueType),
        ]
        : [],
      ...members("  ", checker.getDeclaredTypeOfSymbol(symbol)),
    ];
  });
}

const listing = Object.entries(config.exports).flatMap(([name, path]) => {
  const module = checker.getSymbolAtLocation(
    program.getSourceFile(join(ROOT, path))!,
  )!;
  const symbols = checker.getExportsOfModule(module).sort((a, b) =>
    a.name < b.name ? -1 : 1
  );
  // The subpaths export the same declarations, so their names are enough.
  return [
    `# ${config.name}${name.slice(1)}`,
    ...symbols.flatMap(name === "." ? describe : ({ name }) => name),
    "",
  ];
}).join("\n");

if (Deno.args.includes("--write")) await Deno.writeTextFile(LISTING, listing);
try {
  assert.deepEqual(
    listing.split("\n"),
    (await Deno.readTextFile(LISTING)).split(/\r?\n/),
  );
  console.log("The public API is that of api.txt");
} catch (error) {
  console.error(
    `${
      (error as Error).message
    }\nThe public API differs from api.txt. If no program can break, run \`deno task api --write\`.`,
  );
  Deno.exit(1);
}
