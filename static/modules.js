// Fetches the app's WebAssembly modules, each when it is first needed, for static/boot.js.

/* exported modules */

/** @typedef {{mount: () => () => void}} Pages `mount` returns its own undoing. */

const modules = (() => {
  "use strict";

  /** @param {string} url */
  async function fetchFile(url) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    return response;
  }

  /** @param {Response} response */
  async function compile(response) {
    // Streaming needs the right media type, which not every static host sends.
    return response.headers.get("content-type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());
  }

  /**
   * Remembers each result, but no failure.
   * @template T
   * @param {(name: string) => Promise<T>} make
   */
  function once(make) {
    /** @type {Map<string, Promise<T>>} */
    const made = new Map();
    return (/** @type {string} */ name) => {
      const result = made.get(name) ?? make(name);
      made.set(name, result);
      result.catch(() => made.delete(name));
      return result;
    };
  }

  /** The files are those that index.html's meta element of this name gives. */
  const code = once(async (name) => {
    const { content, dataset } = /** @type {HTMLMetaElement} */ (document.querySelector(`meta[name="${name}"]`));
    const text = fetchFile(content).then((response) => response.text());
    const [source, module] = await Promise.all([text, fetchFile(dataset.wasm ?? "").then(compile)]);
    return { source, module };
  });

  /** A module of pages, started but not yet shown. */
  const started = once(async (name) => {
    const { source, module } = await code(name);
    // Every binding script declares the same name, so each gets a block of its own.
    const script = /** @type {HTMLScriptElement & {bind: typeof wasm_bindgen}} */ (document.createElement("script"));
    script.text = `{${source}\ndocument.currentScript.bind = wasm_bindgen;}`;
    document.head.append(script);
    script.remove();
    await script.bind({ module_or_path: module });
    return /** @type {Pages} */ (/** @type {unknown} */ (script.bind));
  });

  return { fetchFile, code, started };
})();
