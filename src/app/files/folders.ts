// Folders, dropped or chosen. Each of their files says in `webkitRelativePath` where it lay.

/** Such as `.git`, and the `._` copies that macOS leaves. */
const isHidden = (path: string) => /\/\./.test(path);

async function filesIn(entry: FileSystemEntry, path: string): Promise<File[]> {
  if (isHidden(path)) return [];
  if (entry.isFile) {
    const file = await new Promise<File | undefined>((resolve) =>
      (entry as FileSystemFileEntry).file(resolve, () => resolve(undefined)),
    );
    // One that cannot be had stands as an empty file, so that it is named.
    return [Object.defineProperty(file ?? new File([], entry.name), "webkitRelativePath", { value: path })];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // Chromium gives a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve) => reader.readEntries(resolve, () => resolve([])));
    if (entries.length === 0) return files;
    files.push(...(await Promise.all(entries.map((each) => filesIn(each, `${path}/${each.name}`)))).flat());
  }
}

/** It must be called during the drop, after which the browser empties `transfer`. */
export async function filesOf(transfer: DataTransfer): Promise<File[]> {
  const entries = Array.from(transfer.items ?? [], (item) => item.webkitGetAsEntry?.());
  const folders = entries.flatMap((entry) => (entry?.isDirectory ? [entry] : []));
  const loose = [...transfer.files].filter(({ name }) => !folders.some((folder) => folder.name === name));
  return [...loose, ...(await Promise.all(folders.map((folder) => filesIn(folder, folder.name)))).flat()];
}

/** Shows the browser's chooser. It must be called on a press. */
export function chooseFolder(onFiles: (files: File[]) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", webkitdirectory: true, hidden: true });
  input.oncancel = () => input.remove();
  input.onchange = () => {
    input.remove();
    onFiles([...(input.files ?? [])].filter(({ webkitRelativePath }) => !isHidden(webkitRelativePath)));
  };
  document.body.append(input);
  input.click();
}
