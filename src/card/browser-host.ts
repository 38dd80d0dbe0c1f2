import type { Host } from './host.js';

async function download(url: URL, what: string): Promise<Response> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error(`orbfield: ${what} did not load from ${url}`);
  return response;
}

async function startWasm(): Promise<typeof import('@takumi-rs/wasm')> {
  const { default: url } = await import('@takumi-rs/wasm/wasm-url');
  const [takumi, response] = await Promise.all([
    import('@takumi-rs/wasm'),
    download(url, 'the card engine'),
  ]);
  // As bytes, because streaming fails on a host that does not know the MIME type of WebAssembly.
  await takumi.default({ module_or_path: await response.arrayBuffer() });
  return takumi;
}

let starting: ReturnType<typeof startWasm> | undefined;

export const browserHost: Host = {
  async createEngine() {
    starting ??= startWasm().catch((error: unknown) => {
      starting = undefined;
      throw error;
    });
    const { Renderer } = await starting;
    return new Renderer();
  },

  async readFont(url) {
    const response = await download(url, 'a font');
    return new Uint8Array(await response.arrayBuffer());
  },

  async readFile(_, option) {
    throw new TypeError(`orbfield: ${option} must be bytes in a browser; nothing is fetched`);
  },
};
