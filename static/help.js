// What needs no WebAssembly: the help, the meaning of a term, and closing a drop-down.

(() => {
  "use strict";

  const help = /** @type {HTMLDialogElement} */ (document.getElementById("help"));
  const tip = /** @type {HTMLElement} */ (document.getElementById("tip"));
  const MARGIN = 6;

  /**
   * @param {Event} event
   * @param {string} selector
   */
  const within = (event, selector) => (event.target instanceof Element ? event.target.closest(selector) : null);

  /** @type {Element | null} */
  let explained = null;

  /** @param {Element | null} term */
  function explain(term) {
    const entry = document.getElementById(term?.getAttribute("aria-describedby") ?? "");
    explained = term;
    tip.hidden = !entry;
    if (!term || !entry) return;
    tip.replaceChildren(...entry.cloneNode(true).childNodes);
    tip.style.left = "0";
    const word = term.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const fitsBelow = word.bottom + tip.offsetHeight + MARGIN < clientHeight;
    tip.style.left = `${Math.max(MARGIN, Math.min(word.left, clientWidth - tip.offsetWidth - MARGIN))}px`;
    tip.style.top = `${fitsBelow ? word.bottom + MARGIN : word.top - tip.offsetHeight - MARGIN}px`;
  }

  /** @param {Element | null} spared */
  function closeDrops(spared) {
    for (const drop of document.querySelectorAll("details.drop[open]")) {
      if (drop === spared) continue;
      if (drop.contains(document.activeElement)) drop.querySelector("summary")?.focus();
      drop.removeAttribute("open");
    }
  }

  addEventListener("pointerover", (event) => {
    const term = within(event, ".defined");
    // The page moving under a resting mouse must not hide what the keyboard asked for.
    if (event.pointerType === "mouse" && (term || !explained?.matches(":focus-visible"))) explain(term);
  });
  addEventListener("focusin", (event) => {
    explain(within(event, ".defined"));
    if (event.target instanceof Element && event.target.matches(":focus-visible")) closeDrops(within(event, ".drop"));
  });
  addEventListener("scroll", () => explain(explained?.isConnected ? explained : null), true);
  addEventListener("popstate", () => explain(null));

  addEventListener("click", (event) => {
    const term = within(event, ".defined");
    explain(term);
    // A term may stand in a label, which would call up a phone's keyboard.
    if (term) event.preventDefault();
    closeDrops(within(event, ".opens-rule") ? null : within(event, ".drop"));
    if (within(event, "[data-help]")) help.showModal();
  }, true);

  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      explain(null);
      closeDrops(null);
    } else if (event.key === "?" && !within(event, "textarea, select, input[type=text], dialog")) {
      help.showModal();
    }
  });
})();
