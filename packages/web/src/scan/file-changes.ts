// Chromium refuses to read a file that has changed since it was chosen. Firefox gives its new bytes, under its old
// size and date. So only the bytes can tell.

const [FNV_OFFSET, FNV_PRIME] = [0x811c9dc5, 0x01000193];

const firstSeen = new WeakMap<File, number | undefined>();

/** FNV-1a, since `crypto.subtle` takes no stream and is missing over plain HTTP. */
async function readFingerprint(file: File): Promise<number | undefined> {
  let [hash, size] = [FNV_OFFSET, 0];
  try {
    const reader = file.stream().getReader();
    for (let bytes; (bytes = (await reader.read()).value); size += bytes.length)
      for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at]!, FNV_PRIME);
  } catch {
    return undefined;
  }
  return size === file.size ? hash : undefined;
}

/** The same for files with the same bytes. A file has none if it is gone, or has changed since this was first asked. */
export async function fingerprintOf(file: File): Promise<number | undefined> {
  const now = await readFingerprint(file);
  if (!firstSeen.has(file)) firstSeen.set(file, now);
  return now === firstSeen.get(file) ? now : undefined;
}

export async function hasChanged(file: File): Promise<boolean> {
  return (await fingerprintOf(file)) === undefined;
}
