// Starts the app, and offers it what only the host page can: workers, files and its other modules.

/* global modules, startWorker */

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

  /** The module that is shown. @type {{name: string, unmount: () => void} | undefined} */
  let shown;

  /** The module that has a page, by the lists in index.html. @param {string} page */
  function moduleOf(page) {
    const lists = /** @type {HTMLMetaElement[]} */ ([...document.querySelectorAll("meta[data-pages]")]);
    return lists.find(({ dataset }) => dataset.pages?.split(" ").includes(page))?.name ?? "app";
  }

  /**
   * Shows the module that has a page. It reads its state from the address.
   * @param {string} page
   */
  async function showPage(page) {
    const name = moduleOf(page);
    const { mount } = await modules.started(name);
    // The user may have gone on meanwhile.
    if (shown && (shown.name === name || !document.querySelector(`.elsewhere[data-page="${page}"]`))) return;
    shown?.unmount();
    shown = { name, unmount: mount() };
  }

  /** Work that is set aside, for where storage is full or forbidden. @type {Map<string, string>} */
  const kept = new Map();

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
      const page = new DOMParser().parseFromString(await (await modules.fetchFile("kserver-lab.html")).text(), "text/html");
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
    kept,
    newWorker: () =>
      startWorker(
        modules.code("worker").then(({ source, module }) => ({
          glue: `data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`,
          module,
        })),
      ),
    showPage,
    /** @param {string} name */
    async asset(name) {
      // The single-file build carries its assets in the page.
      const url = document.getElementById(name)?.dataset.url ?? name;
      return (await modules.fetchFile(url)).blob();
    },
    /** @param {string} detail */
    crashed(detail) {
      console.error(detail);
      showTrouble("k-Server Lab has crashed, through no fault of yours.");
    },
  };
  Object.assign(window, { kserverHost });

  // Before static/welcome.js looks at the address.
  const { link } = document.documentElement.dataset;
  if (link && !location.hash) history.replaceState(null, "", link);

  addEventListener("DOMContentLoaded", () => {
    if (isSingleFile(document)) ownFile = document.documentElement.cloneNode(true);
    if (typeof WebAssembly !== "object") {
      showTrouble("k-Server Lab needs WebAssembly, which this browser lacks or has turned off. Try another browser.");
      return;
    }
    showPage(location.hash.match(/[a-z]+/)?.[0] ?? "").catch((error) => showTrouble(`k-Server Lab could not start (${error}).`));
  });
})();
