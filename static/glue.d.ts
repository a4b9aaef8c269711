// What wasm-bindgen's generated script defines.
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
declare namespace wasm_bindgen {
  function initSync(options: { module: WebAssembly.Module }): void;
}

// What only a worker has.
declare function importScripts(url: string): void;
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}
