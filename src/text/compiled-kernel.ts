// The library carries the kernel as text, which every bundler can take. `scripts/bundle.js` puts another module in
// place of this one for the command line and for workerd.

/** The compiled kernel in base64. The bundler and the test runner put it in. */
declare const KERNEL_WASM: string;

/** Where there is a `Buffer`, it is milliseconds faster. It is looked up so that no bundler adds one. */
function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const { Buffer: NodeBuffer } = globalThis as Partial<typeof globalThis>;
  return NodeBuffer?.from(text, 'base64') ?? Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
}

export const compileKernel = (): WebAssembly.Module => new WebAssembly.Module(decodeBase64(KERNEL_WASM));
