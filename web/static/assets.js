/** @type {Map<string, Promise<any>>} */
const loaded = new Map();
/** @type {Map<string, string>} */
const inlined = new Map();

/** A download that failed, and may be tried again. */
export class DownloadError extends Error {}

/**
 * Returns the address of a file of this build. The offline copy carries them within it.
 * @param {string} name
 */
export function locate(name) {
  const block = document.querySelector(`script[data-stalemate-file="${name}"]`);
  if (!block) return new URL(name, import.meta.url).href;
  if (!inlined.has(name)) {
    const text = atob(block.textContent ?? "");
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    inlined.set(name, URL.createObjectURL(new Blob([bytes], { type: name.endsWith(".js") ? "text/javascript" : "" })));
  }
  return /** @type {string} */ (inlined.get(name));
}

/**
 * @param {string | URL} address
 * @returns {Promise<Blob>}
 */
export async function download(address) {
  try {
    const response = await fetch(address, { mode: "same-origin" });
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await response.blob();
  } catch (cause) {
    throw new DownloadError(`${address}: ${cause}`, { cause });
  }
}

/**
 * Loads something once for the whole page, whatever the host's cache headers. A failure is not kept.
 * @template T
 * @param {string} key
 * @param {() => Promise<T>} load
 * @returns {Promise<T>}
 */
export function once(key, load) {
  const promise = loaded.get(key) ?? load();
  loaded.set(key, promise);
  promise.catch(() => loaded.delete(key));
  return promise;
}

/**
 * Streams bytes with pauses, so that unzipping them never holds up a click.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @returns {ReadableStream<Uint8Array<ArrayBuffer>>}
 */
function inSlices(bytes) {
  const slice = 2 ** 18;
  let sent = 0;
  return new ReadableStream({
    async pull(controller) {
      await globalThis.scheduler?.yield?.();
      controller.enqueue(bytes.subarray(sent, sent + slice));
      sent += slice;
      if (sent >= bytes.length) controller.close();
    },
  });
}

/**
 * Compiles a module. The bytes say whether the host has unzipped it, so its headers do not matter.
 * @param {"engine" | "stage"} name
 * @returns {Promise<WebAssembly.Module>}
 */
export function compiled(name) {
  return once(name, async () => {
    const file = await download(locate(`${name}.wasm.gz`));
    const bytes = new Uint8Array(await file.arrayBuffer());
    const slices = inSlices(bytes);
    const stream = bytes[0] === 0x1f ? slices.pipeThrough(new DecompressionStream("gzip")) : slices;
    return WebAssembly.compileStreaming(
      new Response(stream, { headers: { "Content-Type": "application/wasm" } }),
    ).catch((cause) => Promise.reject(new DownloadError(`${name}.wasm.gz: ${cause}`, { cause })));
  });
}

/**
 * Returns a translation's catalogue: nothing for English, and null if it cannot be fetched.
 * @param {string | null} language
 * @returns {Promise<string | null>}
 */
export async function catalogue(language) {
  if (!language || /^en(-|$)/i.test(language)) return "";
  const name = `../lang/${language.toLowerCase().replace(/[^a-z0-9-]/g, "")}.txt`;
  return once(name, async () => (await download(locate(name))).text()).catch(() => null);
}

/**
 * @param {Blob} blob
 * @returns {Promise<string>} its bytes in base 64
 */
export function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*,|^data:$/, ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/**
 * Returns the command that opens a scenario file. The engine refuses one past its limit, so no more is read.
 * @param {Blob} file
 * @returns {Promise<import("./protocol.js").Command>}
 */
export async function loadCommand(file) {
  return { do: "load", data: await base64(file.slice(0, 2 ** 21)) };
}
