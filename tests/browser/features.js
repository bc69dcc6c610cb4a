// Finds the web platform's features in styles and scripts that a supported browser lacks, by MDN's data.

import { createRequire } from "node:module";
import * as cssTree from "css-tree";
import { transformSync } from "esbuild";
import ts from "typescript";
import { LEAST_VERSIONS } from "../../www/scripts/browsers.js";

const { api, css, javascript, webassembly } = createRequire(import.meta.url)(
  "@mdn/browser-compat-data",
);
const BROWSERS = { ...LEAST_VERSIONS, safari_ios: LEAST_VERSIONS.safari };
/** The data on each interface, by its name. */
const INTERFACES = {
  ...javascript.builtins.Intl,
  ...javascript.builtins,
  ...api,
  WebAssembly: webassembly.api,
};

/** @returns {boolean} Whether one of MDN's statements of support covers this version. */
function covers({ version_added, version_removed, flags, prefix, alternative_name }, version) {
  const isReached = (own) =>
    /\d/.test(own) && own.replace("≤", "").localeCompare(version, "en", { numeric: true }) <= 0;
  const isPlain = !flags && !prefix && !alternative_name;
  return isPlain && isReached(version_added) && !isReached(version_removed);
}

/** @returns {boolean} False too for what MDN has no data on. */
function isTooNew(feature) {
  const support = feature?.__compat?.support;
  const isLacking = ([browser, version]) =>
    ![support[browser]].flat().some((statement) => covers(statement, version));
  return support !== undefined && Object.entries(BROWSERS).some(isLacking);
}

/** @returns {object | undefined} A function's data, which may lie at any depth under its type. */
function findFunction(name, types = css.types) {
  const kinds = Object.entries(types).filter(([key]) => key !== "__compat");
  return types[name] ?? kinds.map(([, kind]) => findFunction(name, kind)).find(Boolean);
}

/** @returns {[string, object | undefined] | []} The name and data of the feature that a node uses. */
function styleFeature(node, { declaration, atrule }) {
  switch (node.type) {
    case "Atrule":
      return [`@${node.name}`, css["at-rules"][node.name] ?? css["at-rules"].page[node.name]];
    case "Feature":
      return [`(${node.name})`, css["at-rules"][atrule.name]?.[node.name]];
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return [`:${node.name}`, css.selectors[node.name]];
    case "Declaration":
      return [node.property, css.properties[node.property]];
    case "Identifier":
      return [
        `${declaration?.property}: ${node.name}`,
        css.properties[declaration?.property]?.[node.name],
      ];
    case "Function":
      return [`${node.name}()`, findFunction(node.name)];
    case "Dimension":
      return [node.unit, css.types.length[node.unit]];
    default:
      return [];
  }
}

/** @returns {string[]} What is too new in a style sheet, once the build has rewritten what it can. */
export function tooNewInStyles(source) {
  const target = Object.entries(LEAST_VERSIONS).map(([browser, version]) => browser + version);
  const { code } = transformSync(source, { loader: "css", target });
  const found = new Set();
  cssTree.walk(cssTree.parse(code, { parseCustomProperty: true }), function (node) {
    const [name, feature] = styleFeature(node, this);
    const property = node.property ?? this.declaration?.property;
    const hasPrefixedTwin = code.includes(`-webkit-${property}:`);
    const isForOneEngine = /^-(webkit|moz)-/.test(node.name ?? property);
    if (isTooNew(feature) && !hasPrefixedTwin && !isForOneEngine) found.add(name);
  });
  return [...found];
}

/** @returns {object | undefined} */
function memberOf(owner, member) {
  return INTERFACES[owner]?.[member] ?? INTERFACES[owner]?.[`${member}_static`];
}

/** @returns {string[]} The names of a type and of all that it extends. */
function ancestry(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(ancestry);
  const bases = (type.target ?? type).getBaseTypes() ?? [];
  return [type.getSymbol()?.name.replace(/^Readonly/, ""), ...bases.flatMap(ancestry)];
}

/** @returns {[string, string][]} The interfaces and members that a node of a script may stand for. */
function scriptFeatures(node, checker) {
  const members = (owner, member) => {
    const type = checker.getApparentType(checker.getTypeAtLocation(owner).getNonNullableType());
    return [owner.getText(), ...ancestry(type)].map((name) => [name, member]);
  };
  if (ts.isPropertyAccessExpression(node)) return members(node.expression, node.name.text);
  if (ts.isCallExpression(node) && node.expression.getText() === "Object.assign") {
    const [target, { properties = [] }] = node.arguments;
    return properties.flatMap(({ name }) => members(target, name?.text));
  }
  const isName = ts.isIdentifier(node) && node.parent.name !== node;
  const declaration = isName && checker.getSymbolAtLocation(node)?.valueDeclaration;
  const isGlobal = declaration && declaration.getSourceFile().fileName.includes("typescript/lib");
  return isGlobal ? [["Window", node.text], [node.text]] : [];
}

/** @returns {string[]} What is too new in these scripts. Their types say whose member a name is. */
export function tooNewInScripts(paths, lib) {
  const program = ts.createProgram(paths, { allowJs: true, strict: true, lib, types: [] });
  const checker = program.getTypeChecker();
  const found = new Set();
  const visit = (node) => {
    for (const [owner, member] of scriptFeatures(node, checker)) {
      const feature = member ? memberOf(owner, member) : INTERFACES[owner];
      if (isTooNew(feature)) found.add(member ? `${owner}.${member}` : owner);
    }
    ts.forEachChild(node, visit);
  };
  for (const path of paths) visit(program.getSourceFile(path));
  return [...found];
}

/**
 * The bindings of a Rust program have no types, so a name is too new only if it is so on every interface.
 * @returns {string[]}
 */
export function tooNewInBindings(source) {
  const names = new Set(
    [...source.matchAll(/__wbg_([a-zA-Z0-9]+)_[0-9a-f]{16}/g)].map(([, name]) => name),
  );
  return [...names].filter((name) => {
    const features = Object.keys(INTERFACES).flatMap((owner) => memberOf(owner, name) ?? []);
    return features.length > 0 && features.every(isTooNew);
  });
}
