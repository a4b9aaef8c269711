// Shows the welcome while the address names nothing, and the app otherwise.

(() => {
  "use strict";

  function choose() {
    const isHome = /^#?\/*\??&*$/.test(location.hash);
    /** @type {HTMLElement} */ (document.getElementById("welcome")).hidden = !isHome;
    /** @type {HTMLElement} */ (document.getElementById("app")).hidden = isHome;
  }

  choose();
  addEventListener("popstate", choose);
})();
