// Written by build/assets.js.

declare module '#kernel' {
  export const base64: string;
}
