// Runs in Node and, bundled, in Chromium, so it uses nothing of either.
import * as files from '@taiwan-id/files';

const INPUTS = {
  bytes: (bytes) => bytes,
  blob: (bytes) => new Blob([bytes]),
  stream: (bytes) => new Blob([bytes]).stream(),
};

/** What a case gives, as plain data, for each kind of input. */
export async function outcomes({ work, base64, options }) {
  const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  const results = [];
  for (const toInput of Object.values(INPUTS)) {
    const items = [];
    try {
      for await (const item of files[work](toInput(bytes), options)) items.push(item);
    } catch ({ name, code }) {
      items.push({ name, code });
    }
    results.push(
      work === 'redact' && items[0] instanceof Uint8Array ? await describeCopy(new Blob(items)) : items,
    );
  }
  return results;
}

async function describeCopy(copy) {
  const bytes = new Uint8Array(await copy.arrayBuffer());
  return bytes.reduce((text, byte) => text + String.fromCharCode(byte), '');
}
