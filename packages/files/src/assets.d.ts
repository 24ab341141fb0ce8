// Written by build/assets.js.

declare module '#kernel' {
  export const base64: string;
}

declare module '#pdfium' {
  export { init } from '@embedpdf/pdfium';
  /** PDFium's WebAssembly, deflated, and its size once inflated. */
  export const base64: string;
  export const size: number;
}
