/** What a `FileField` holds: with `multiple` a list, and otherwise a file or `null`. */
export type FileValue = File | File[] | null;

/** Not `instanceof`: a file may come from another frame. */
const isFile = (value: unknown): value is File => Object.prototype.toString.call(value) === '[object File]';

/** The files in a value. An app may give anything, such as the address of a file that it has already. */
export const filesIn = (value: unknown): File[] => [value].flat().filter(isFile);

/** Whether a value holds files and nothing else. */
export const isFileValue = (value: unknown): value is FileValue => value === null || [value].flat().every(isFile);
