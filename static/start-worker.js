// Starts workers for static/boot.js.

/* exported startWorker */
/* global FileReaderSync, importScripts */

/**
 * @type {(code: Promise<{source: string, module: WebAssembly.Module}>) => Worker}
 * It hears "unfetched" if the code never comes.
 */
const startWorker = (() => {
  "use strict";

  /** The worker's own script. It is sent as text, so it can use nothing from around it. */
  function inWorker() {
    /** Stands in for a file whose bytes the page has read. */
    class HeldFile extends File {
      /** @param {{name: string, bytes: Uint8Array}} held */
      constructor({ name, bytes }) {
        super([], name);
        this.held = bytes;
      }
      get size() {
        return this.held.length;
      }
      /** @param {number} [start] @param {number} [end] */
      slice(start, end) {
        return new HeldFile({ name: this.name, bytes: this.held.subarray(start, end) });
      }
      /** With no stream, a reader takes slices. @returns {any} */
      stream() {
        return null;
      }
    }

    /** WebKit lets no worker of a page on disk read a file, not even one that it made itself. */
    function canReadFiles() {
      try {
        return Boolean(new FileReaderSync().readAsArrayBuffer(new Blob(["?"])));
      } catch {
        return false;
      }
    }

    /** @param {MessagePort} page Reads files for the worker. @param {(event: {data: any[]}) => void} serve */
    function throughPage(page, serve) {
      FileReaderSync.prototype.readAsArrayBuffer = (/** @type {HeldFile} */ file) => file.held.slice().buffer;
      page.onmessage = ({ data }) => serve({ data: data.map((/** @type {any} */ part) => (part?.isHeld ? new HeldFile(part) : part)) });
      return (/** @type {{data: any[]}} */ event) =>
        event.data.some((part) => part instanceof Blob) ? page.postMessage(event.data) : serve(event);
    }

    /** Tasks that arrive before the code wait for it. @type {MessageEvent[]} */
    const early = [];
    onmessage = (event) => {
      if (!event.data.module) return void early.push(event);
      importScripts(`data:text/javascript;charset=utf-8,${encodeURIComponent(event.data.source)}`);
      wasm_bindgen.initSync({ module: event.data.module });
      if (!canReadFiles()) onmessage = throughPage(event.ports[0], /** @type {any} */ (onmessage));
      for (const task of early.splice(0)) onmessage?.call(self, task);
    };
  }

  const url = URL.createObjectURL(new Blob([`(${inWorker})()`], { type: "text/javascript" }));

  /** Sends a task back to its worker, with each file's bytes. @param {MessagePort} port @param {unknown[]} task */
  async function readFilesOf(port, task) {
    const buffers = [];
    for (const [index, part] of task.entries()) {
      if (!(part instanceof Blob)) continue;
      const buffer = await part.arrayBuffer();
      buffers.push(buffer);
      task[index] = { isHeld: true, name: part instanceof File ? part.name : "", bytes: new Uint8Array(buffer) };
    }
    port.postMessage(task, buffers);
  }

  return (code) => {
    const worker = new Worker(url);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => readFilesOf(port1, data).catch(() => worker.dispatchEvent(new Event("error")));
    code.then(
      (fetched) => worker.postMessage(fetched, [port2]),
      () => worker.dispatchEvent(new Event("unfetched")),
    );
    return worker;
  };
})();
