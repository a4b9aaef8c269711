// Starts the app, and gives it what only the host page can: workers and files.

/* global startWorker */

(() => {
  "use strict";

  const UNFETCHED = "A part of k-Server Lab could not be fetched: the connection is down, or the site has been updated.";
  /** Long enough for the first page to be drawn. */
  const SETTLING_MS = 500;
  const trouble = /** @type {HTMLElement} */ (document.getElementById("trouble"));

  /**
   * Shows why the lab cannot go on. The address is untouched, so nothing is lost.
   * @param {string} cause
   */
  function showTrouble(cause) {
    const reload = document.createElement("button");
    reload.textContent = "Reload";
    reload.addEventListener("click", () => location.reload());
    const home = document.createElement("a");
    home.textContent = "Start afresh in a new tab";
    home.href = `${location.pathname}#/`;
    home.target = "_blank";
    trouble.replaceChildren(`${cause} The address of this page still holds your work. `, reload, home);
    trouble.hidden = false;
  }

  /**
   * A new version of the site has other file names, so only a reload is sure to find them.
   * @template T
   * @param {Promise<T>} fetching
   */
  function orOfferReload(fetching) {
    fetching.then(
      () => (trouble.hidden ||= Boolean(trouble.textContent?.startsWith(UNFETCHED))),
      () => showTrouble(UNFETCHED),
    );
    return fetching;
  }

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
   * A wasm module and the source of its bindings, from the addresses in a meta element.
   * @param {"app" | "worker"} name
   */
  async function fetchCode(name) {
    const { content, dataset } = /** @type {HTMLMetaElement} */ (document.querySelector(`meta[name="${name}"]`));
    const text = fetchFile(content).then((response) => response.text());
    const [source, module] = await Promise.all([text, fetchFile(dataset.wasm ?? "").then(compile)]);
    return { source, module };
  }

  /** @type {ReturnType<typeof fetchCode> | undefined} */
  let workerCode;

  /** Fetches it once. A failure is forgotten, so that the next task tries again. */
  function fetchWorker() {
    workerCode ??= fetchCode("worker");
    workerCode.catch(() => (workerCode = undefined));
    return workerCode;
  }

  /** The single file as it was loaded, if this page is that file. @type {Node | undefined} */
  let ownFile;

  /** @param {Document} page */
  const isSingleFile = (page) => page.querySelector('meta[name="app"][content^="data:"]');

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

  const kserverHost = {
    singleFile,
    newWorker: () => startWorker(orOfferReload(fetchWorker())),
    /** @param {string} name */
    async asset(name) {
      // The single-file build carries its assets in the page.
      const url = document.getElementById(name)?.dataset.url ?? name;
      return (await orOfferReload(fetchFile(url))).blob();
    },
    /** @param {string} detail */
    crashed(detail) {
      console.error(detail);
      showTrouble("k-Server Lab has crashed, through no fault of yours.");
    },
  };
  Object.assign(window, { kserverHost });

  async function start() {
    const { source, module } = await fetchCode("app");
    document.head.append(Object.assign(document.createElement("script"), { text: source }));
    await wasm_bindgen({ module_or_path: module });
    // Ratio and the games need the worker, so it comes while the user looks at the first page.
    if (!ownFile) setTimeout(fetchWorker, SETTLING_MS);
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
