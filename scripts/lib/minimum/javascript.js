// What a script uses that the oldest supported browsers lack. eslint holds its syntax to ES2022.

import ts from "typescript";
import { DATA, lacking } from "./browsers.js";

/** @param {string[]} files */
export function tooNewInScripts(files) {
  const program = ts.createProgram(files, { allowJs: true, target: ts.ScriptTarget.ESNext, types: [] });
  const checker = program.getTypeChecker();
  const builtIns = { ...DATA.api, ...DATA.javascript.builtins };

  /** A global, or a member of one, as its type's library declares it. @param {ts.Identifier} name */
  function featureOf(name) {
    const declarations = checker.getSymbolAtLocation(name)?.declarations ?? [];
    if (!declarations.some((found) => program.isSourceFileDefaultLibrary(found.getSourceFile()))) return undefined;
    if (!ts.isPropertyAccessExpression(name.parent) || name.parent.name !== name) {
      return builtIns[name.text] ?? builtIns.Window[name.text];
    }
    const owner = name.parent.expression;
    const declarers = declarations.map(({ parent }) => (ts.isInterfaceDeclaration(parent) ? parent.name.text : ""));
    const owners = [checker.getTypeAtLocation(owner).getSymbol()?.name ?? "", ...declarers, owner.getText()];
    return owners.map((type) => builtIns[type]?.[name.text] ?? builtIns[type]?.[`${name.text}_static`]).find(Boolean);
  }

  return files.map((file) => {
    const source = /** @type {ts.SourceFile} */ (program.getSourceFile(file));
    /** @type {import("./browsers.js").Finding[]} */
    const findings = [];
    source.forEachChild(function visit(node) {
      const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
      if (ts.isIdentifier(node)) findings.push({ line, name: node.text, lacking: lacking(featureOf(node)) });
      node.forEachChild(visit);
    });
    return findings.filter((finding) => finding.lacking.length);
  });
}
