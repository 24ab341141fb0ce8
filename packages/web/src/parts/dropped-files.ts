/** `file` is missing for what the browser would not open. */
export interface Picked {
  readonly name: string;
  readonly file: File | undefined;
}

export function pick(files: Iterable<File>): Picked[] {
  return Array.from(files, (file) => ({ name: file.webkitRelativePath || file.name, file }));
}

export function isOneFolder({ items }: DataTransfer): boolean {
  return items.length === 1 && items[0]?.webkitGetAsEntry()?.isDirectory === true;
}

/** The files that were dropped, and all below each folder. */
export async function pickDropped({ items }: DataTransfer): Promise<Picked[]> {
  // The items are good only until the event has been handled.
  const dropped = Array.from(items, (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const lists = dropped.map(async ({ entry, file }) =>
    entry?.isDirectory ? filesIn(entry) : pick(file ? [file] : []),
  );
  return (await Promise.all(lists)).flat();
}

async function filesIn(entry: FileSystemEntry): Promise<Picked[]> {
  const name = entry.fullPath.slice(1);
  try {
    if (entry.isFile)
      return [
        {
          name,
          file: await new Promise<File>((...settle) => {
            (entry as FileSystemFileEntry).file(...settle);
          }),
        },
      ];
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const readSome = (): Promise<FileSystemEntry[]> =>
      new Promise((...settle) => {
        reader.readEntries(...settle);
      });
    const found: Picked[][] = [];
    // A folder gives its entries a hundred at a time.
    for (let some = await readSome(); some.length > 0; some = await readSome())
      found.push(...(await Promise.all(some.map(filesIn))));
    return found.flat();
  } catch {
    return [{ name, file: undefined }];
  }
}
