// What the package exports, as the TypeScript checker sees it. Inherited members
// are listed with each class, so moving one between classes changes nothing.

import { join } from "node:path";
import ts from "typescript";
import config from "../../deno.json" with { type: "json" };
import { ROOT } from "../shared/run.ts";

/** An export's declaration. A class or an interface has members. */
export interface Entry {
  name: string;
  text: string;
  members?: string[];
}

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
  const name = ts.getNameOfDeclaration(node);
  return isOurs && !(name && ts.isPrivateIdentifier(name)) &&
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
    const node = member.declarations![0]!;
    const isReadonly = member.flags & ts.SymbolFlags.GetAccessor ||
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
    const shown = checker.typeToString(type, undefined, FORMAT);
    return `${prefix}${isReadonly ? "readonly " : ""}${name}: ${shown}`;
  }).sort();
}

function describe(exported: ts.Symbol): Entry[] {
  const { name } = exported;
  const symbol = exported.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(exported)
    : exported;
  const valueType = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Function) {
    return signatures(`function ${name}`, valueType, Call).map((text) => ({
      name,
      text,
    }));
  }
  return symbol.declarations!.map((node) => {
    if (ts.isVariableDeclaration(node)) {
      return {
        name,
        text: `const ${name}: ${checker.typeToString(valueType)}`,
      };
    }
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) {
      return { name, text: print(node).replace("export ", "") };
    }
    const isValue = ts.isClassDeclaration(node) &&
      !exported.declarations!.some(ts.isTypeOnlyExportDeclaration);
    const parameters = node.typeParameters
      ? `<${node.typeParameters.map(print).join(", ")}>`
      : "";
    const heritage = node.heritageClauses?.map(print).join("") ?? "";
    return {
      name,
      text: `${
        isValue ? "class" : "interface"
      } ${name}${parameters}${heritage}`,
      members: [
        ...isValue ? signatures("new ", valueType, Construct) : [],
        ...isValue ? members("static ", valueType) : [],
        ...members("", checker.getDeclaredTypeOfSymbol(symbol)),
      ],
    };
  });
}

/** The exports of the module at `path`, by name. */
export function exportsOf(path: string): Entry[] {
  const module = checker.getSymbolAtLocation(
    program.getSourceFile(join(ROOT, path))!,
  )!;
  return checker.getExportsOfModule(module)
    .sort((a, b) => a.name < b.name ? -1 : 1)
    .flatMap(describe);
}
