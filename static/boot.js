// Loads the WebAssembly module, and offers it what only the host page can: workers and files.

/* global startWorker */

(() => {
  "use strict";

  /**
   * Shows why the lab cannot go on. The address is untouched, so nothing is lost.
   * @param {string} cause
   */
  function showTrouble(cause) {
    const box = /** @type {HTMLElement} */ (document.getElementById("trouble"));
    const reload = document.createElement("button");
    reload.textContent = "Reload";
    reload.addEventListener("click", () => location.reload());
    const home = document.createElement("a");
    home.textContent = "Start afresh in a new tab";
    home.href = `${location.pathname}#/`;
    home.target = "_blank";
    box.replaceChildren(`${cause} The address of this page still holds your work. `, reload, home);
    box.hidden = false;
  }

  /** @param {string} url */
  async function fetchFile(url) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    return response;
  }

  /** @param {HTMLElement} element */
  async function compileModuleOf(element) {
    const response = await fetchFile(element.dataset.wasm ?? "");
    // Streaming needs the right media type, which not every static host sends.
    return response.headers.get("content-type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());
  }

  /** @type {Promise<{glue: string, module: WebAssembly.Module}> | undefined} */
  let workerCode;

  async function fetchWorkerCode() {
    const element = /** @type {HTMLMetaElement} */ (document.getElementById("worker"));
    const text = fetchFile(element.content).then((response) => response.text());
    const [source, module] = await Promise.all([text, compileModuleOf(element)]);
    return { glue: `data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`, module };
  }

  /** The code is fetched when it is first needed, and then shared by every worker. */
  function newWorker() {
    workerCode ??= fetchWorkerCode();
    workerCode.catch(() => (workerCode = undefined));
    return startWorker(workerCode);
  }

  /** The single file as it was loaded, if this page is that file. @type {Node | undefined} */
  let ownFile;

  /** @param {Document} page */
  const isSingleFile = (page) => page.getElementById("glue")?.dataset.wasm?.startsWith("data:");

  /**
   * The whole app in one file, which opens on `link`.
   * @param {string} link
   */
  async function singleFile(link) {
    let root = /** @type {HTMLElement | undefined} */ (ownFile);
    if (!root) {
      const page = new DOMParser().parseFromString(await (await fetchFile("kserver-lab.html")).text(), "text/html");
      // Some hosts answer for a missing file with another page.
      if (!isSingleFile(page)) throw new Error("kserver-lab.html is not the app");
      root = page.documentElement;
    }
    root.dataset.link = link;
    delete root.dataset.theme;
    return new Blob([`<!doctype html>${root.outerHTML}`], { type: "text/html" });
  }

  async function start() {
    const module = await compileModuleOf(/** @type {HTMLElement} */ (document.getElementById("glue")));
    Object.assign(window, {
      kserverHost: {
        newWorker,
        singleFile,
        /** @param {string} name */
        async asset(name) {
          // The single-file build carries its assets in the page.
          const url = document.getElementById(name)?.dataset.url ?? name;
          return (await fetchFile(url)).blob();
        },
        /** @param {string} detail */
        crashed(detail) {
          console.error(detail);
          showTrouble("k-Server Lab has crashed, through no fault of yours.");
        },
      },
    });
    await wasm_bindgen({ module_or_path: module });
  }

  // Before static/welcome.js looks at the address.
  const { link } = document.documentElement.dataset;
  if (link && !location.hash) history.replaceState(null, "", link);

  addEventListener("DOMContentLoaded", () => {
    if (isSingleFile(document)) ownFile = document.documentElement.cloneNode(true);
    if (typeof WebAssembly !== "object") {
      showTrouble("k-Server Lab needs WebAssembly, which this browser lacks or has turned off. Try another browser.");
      return;
    }
    start().catch((error) => showTrouble(`k-Server Lab could not start (${error}).`));
  });
})();
