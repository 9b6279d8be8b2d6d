import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';

// The package file-selector does this job too, but it reads a whole tree before it answers and cannot be stopped.

/** A folder that holds more files and folders than this is refused, before any file of it is opened. */
const MOST_ENTRIES = 1000;

/** What macOS and Windows put in a folder for themselves. */
const SYSTEM_FILE = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

/** The type of a dragged link. A picture that is dragged from a web page may be no more than that. */
export const LINK = 'text/uri-list';

const linkNotFile = () =>
  issue('link-not-file', 'A link cannot be added. Save the file to your device, then choose it');

/** The files that a person offers, and why others could not be had. */
export interface Offer {
  files: File[];
  refusals?: Issue[];
}

/** The files of a drop or a paste, with those in its folders. Only a folder needs a promise. Call this during the event. */
export function readDrop({ items, files, types }: DataTransfer): Offer | Promise<Offer> {
  if (types?.includes(LINK) && !files.length) return { files: [], refusals: [linkNotFile()] };
  const dropped = Array.from(items ?? [])
    .filter(({ kind }) => kind === 'file')
    .map((item) => ({ entry: item.webkitGetAsEntry?.(), file: item.getAsFile() }));
  if (!dropped.some(({ entry }) => entry?.isDirectory)) return { files: Array.from(files) };
  const offers = dropped.map(({ entry, file }): Offer | Promise<Offer> =>
    entry?.isDirectory ? readFolder(entry as FileSystemDirectoryEntry) : { files: file ? [file] : [] },
  );
  return Promise.all(offers).then((all) => ({
    files: all.flatMap((offer) => offer.files),
    refusals: all.flatMap((offer) => offer.refusals ?? []),
  }));
}

async function readFolder(folder: FileSystemDirectoryEntry): Promise<Offer> {
  const { name } = folder;
  const refuse = (reason: Issue) => ({ files: [], refusals: [reason] });
  try {
    const entries = await listFiles(folder);
    if (!entries) {
      const max = MOST_ENTRIES;
      return refuse(
        issue('folder-too-large', '“{name}” holds more than {max} items. Choose the files that you need', {
          name,
          max,
        }),
      );
    }
    if (!entries.length) return refuse(issue('folder-empty', 'There are no files in “{name}”', { name }));
    entries.sort((a, b) => a.fullPath.localeCompare(b.fullPath, 'en', { numeric: true }));
    return {
      files: await Promise.all(entries.map((entry) => new Promise<File>((...settle) => entry.file(...settle)))),
    };
  } catch {
    return refuse(issue('folder-unreadable', '“{name}” could not be opened. Choose the files in it', { name }));
  }
}

/** The files at any depth of a folder, or `undefined` as soon as it proves too large. */
async function listFiles(top: FileSystemDirectoryEntry): Promise<FileSystemFileEntry[] | undefined> {
  const folders = [top];
  const files: FileSystemFileEntry[] = [];
  for (const folder of folders) {
    const reader = folder.createReader();
    // Chromium gives 100 entries at a time. An empty batch is the end.
    const nextBatch = () => new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    for (let batch = await nextBatch(); batch.length; batch = await nextBatch()) {
      for (const entry of batch) {
        if (entry.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
        else if (!SYSTEM_FILE.test(entry.name)) files.push(entry as FileSystemFileEntry);
      }
      if (files.length + folders.length - 1 > MOST_ENTRIES) return undefined;
    }
  }
  return files;
}
