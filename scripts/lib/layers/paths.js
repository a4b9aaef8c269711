// The paths that a Rust file names, outside its comments and strings.

/**
 * @typedef {object} Path
 * @property {string[]} segments As written, with a `use` list's braces multiplied out.
 * @property {string[]} scope The inline modules around it.
 * @property {number} line
 * @property {string} [binds] The name that a `use` gives it, or `*`.
 */

const RAW_STRING = /[bc]?r(#*)"[^]*?"\1/;
const STRING = /"(?:\\[^]|[^"\\])*"/;
const CHARACTER = /'(?:\\.[^']*|[^'\\])'/u;
const OTHER = /\/\/.*|\/\*|::|(?:r#)?\w+|\S/;
const TOKEN = [RAW_STRING, STRING, CHARACTER, OTHER].map((pattern) => pattern.source).join("|");
const TEST_ONLY = /^(test|cfg\(test\)|cfg\(all\((?:[^()]*,)?test[,)].*)$/;
const ITEM = /^(pub|use|mod|fn|impl|struct|enum|trait|type|const|static|let)$/;

/** @param {string} source */
function tokenise(source) {
  const [token, commentEdge] = [new RegExp(TOKEN, "gu"), /\/\*|\*\/|$/g];
  const [words, lines] = [/** @type {string[]} */ ([]), /** @type {number[]} */ ([])];
  let [line, counted] = [1, 0];
  for (let match; (match = token.exec(source)); ) {
    for (; counted < match.index; counted++) if (source[counted] === "\n") line++;
    if (match[0] === "/*") {
      commentEdge.lastIndex = token.lastIndex;
      for (let depth = 1; depth > 0; ) depth += commentEdge.exec(source)?.[0] === "/*" ? 1 : -1;
      token.lastIndex = commentEdge.lastIndex;
    } else if (!match[0].startsWith("//")) {
      words.push(match[0].replace(/^r#(?=\w)/, ""));
      lines.push(line);
    }
  }
  return { words, lines };
}

/**
 * @param {string} source
 * @param {boolean} withTests Whether to read test-only items too.
 * @returns {{paths: Path[], modules: string[][]}} `modules` are those declared as `mod name;`.
 */
export function scan(source, withTests) {
  const { words, lines } = tokenise(source);
  const [paths, modules] = [/** @type {Path[]} */ ([]), /** @type {string[][]} */ ([])];
  let at = 0;

  const isName = (word = "") => /^\w+$/.test(word);
  const isAtEnd = () => at >= words.length || /^[)\]}]$/.test(words[at]);

  /** Passes one word, or a whole bracketed group. */
  function skip() {
    if (!/^[([{]$/.test(words[at++])) return;
    while (!isAtEnd()) skip();
    at++;
  }

  /** Passes what an attribute is attached to. A comma ends a field or an arm, but not an item. */
  function skipItem() {
    while (words[at] === "#") {
      at++;
      skip();
    }
    const isField = !ITEM.test(words[at]) || (words[at] === "pub" && words.slice(at, at + 6).join(" ").match(/^pub (\( \w+ \) )?\w+ : /));
    while (!isAtEnd()) {
      const word = words[at];
      skip();
      if (word === ";" || word === "{" || (word === "," && isField)) return;
    }
  }

  function attribute() {
    const isInner = words[++at] === "!";
    if (isInner) at++;
    if (words[at] !== "[") return;
    const start = at;
    skip();
    if (withTests || !TEST_ONLY.test(words.slice(start + 1, at - 1).join(""))) return;
    if (isInner) while (!isAtEnd()) skip();
    else skipItem();
  }

  function segments() {
    const names = [];
    while (isName(words[at]) || words[at] === "*") {
      names.push(words[at++]);
      if (words[at] !== "::") break;
      at++;
    }
    return names;
  }

  /** @param {string[]} scope @param {string[]} prefix */
  function useTree(scope, prefix) {
    const line = lines[at];
    const names = [...prefix, ...segments()];
    if (words[at] === "{") {
      for (at++; !isAtEnd(); ) {
        if (words[at] === "," || words[at] === "::") at++;
        else useTree(scope, names);
      }
      at++;
      return;
    }
    if (names.at(-1) === "self") names.pop();
    const binds = words[at] === "as" ? words[(at += 2) - 1] : names.at(-1);
    paths.push({ segments: names, scope, line, binds });
  }

  /** Reads up to the bracket that closes the current group. @param {string[]} scope */
  function group(scope) {
    while (!isAtEnd()) {
      const [word, next, third] = words.slice(at, at + 3);
      if (word === "#") attribute();
      else if (word === "pub" && next === "(" && third === "in") {
        at++;
        skip();
      } else if (word === "use") {
        at++;
        useTree(scope, []);
      } else if (word === "mod" && third === ";") {
        modules.push([...scope, next]);
        at += 3;
      } else if (word === "mod" && third === "{") {
        at += 3;
        group([...scope, next]);
        at++;
      } else if (isName(word) && next === "::" && third !== "<") {
        paths.push({ line: lines[at], segments: segments(), scope });
      } else if (/^[([{]$/.test(words[at++])) {
        group(scope);
        at++;
      }
    }
  }

  group([]);
  if (at !== words.length) throw new Error(`the brackets do not match, near line ${lines[at] ?? lines.at(-1)}`);
  return { paths, modules };
}
