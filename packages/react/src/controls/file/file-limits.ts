import type { Issue } from '@fieldwright/formatters';
import { checkOption, issue } from '@fieldwright/formatters/internal';
import { checkFileSize, fileSizeIssue, fileTypeIssue, readAccept } from '@fieldwright/validators/internal';

/** Which files a field takes. */
export interface FileLimits {
  multiple: boolean;
  /** The parts of `accept`. */
  types?: string[];
  maxSize: number;
  maxFiles: number;
  locale: string;
}

interface LimitProps extends Pick<FileLimits, 'multiple' | 'locale'> {
  accept?: string;
  maxSize?: number | null;
  maxFiles?: number | null;
}

/** Reads a field's props. Throws if one is bad. */
export function limitsOf({ multiple, accept, locale, ...props }: LimitProps): FileLimits {
  const [maxSize, maxFiles] = [props.maxSize ?? Infinity, props.maxFiles ?? Infinity];
  checkFileSize(maxSize, 'maxSize');
  checkOption(Math.floor(maxFiles) === maxFiles && maxFiles >= 0, 'maxFiles', 'be a whole number from 0');
  Intl.getCanonicalLocales(locale);
  return { multiple, types: accept ? readAccept(accept) : undefined, maxSize, maxFiles, locale };
}

const onlyOneFile = () => issue('too-many-files', 'Choose only one file', { max: 1, variant: 'one' });

const noRoomFor = ({ name }: File, max: number) =>
  issue('too-many-files', 'There is no room for “{name}”. The most files you can have is {max}', { name, max });

const issueOfFile = (file: File, { types, maxSize, locale }: FileLimits) =>
  (types && fileTypeIssue(file, types)) ?? fileSizeIssue(file, maxSize, locale);

/** Sorts the files that a person offers to a field that holds `heldCount` already. */
export function admit(offered: File[], heldCount: number, limits: FileLimits): { taken: File[]; refusals: Issue[] } {
  // A field for one file cannot know which of several was meant.
  if (!limits.multiple && offered.length > 1) return { taken: [], refusals: [onlyOneFile()] };
  const taken: File[] = [];
  const refusals: Issue[] = [];
  for (const file of offered) {
    const isFull = limits.multiple && heldCount + taken.length >= limits.maxFiles;
    const refusal = issueOfFile(file, limits) ?? (isFull ? noRoomFor(file, limits.maxFiles) : undefined);
    if (refusal) refusals.push(refusal);
    else taken.push(file);
  }
  return { taken, refusals };
}
