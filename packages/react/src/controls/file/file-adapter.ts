import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';
import type { ChangeReason } from '@fieldwright/input';
import {
  unusableValue,
  type Edit,
  type Meaning,
  type Notice,
  type SavedDraft,
  type WriteCause,
} from '@fieldwright/input/internal';
import { Adapter } from '../../core/controller/adapter.ts';
import type { ControllerProps } from '../../core/controller/controller-props.ts';
import { FileInput } from './file-input.ts';
import { admit, type FileLimits } from './file-limits.ts';
import { filesIn, isFileValue, type FileValue } from './file-value.ts';
import { filesNamed, namesWithout, readNames } from './missing-files.ts';
import type { Offer } from './read-drop.ts';

interface FileDraft {
  value: FileValue;
  /** The names of the files of a saved form that have yet to be chosen again. */
  missing: string[];
  /** The drops whose folders are being read. */
  folders: Promise<Offer>[];
}

const NONE: never[] = [];
const FOLDER_PENDING = /* @__PURE__ */ issue('folder-pending', 'Wait until the folder has been read');

/** A folder may hold hundreds of wrong files. Those past this many are counted, not named. */
const MOST_NAMED = 10;

function noticeOf([first, ...others]: Issue[]): Notice | undefined {
  const count = others.length + 1 - MOST_NAMED;
  const more = others.slice(0, MOST_NAMED - 1);
  if (count > 0) more.push(issue('files-refused', 'Other files that were not added: {count}', { count }));
  return first && { issue: first, more, cause: 'refusal', stops: 'next' };
}

const namesOf = (value: FileValue) => filesIn(value).map(({ name }) => name);

/** The adapter for a file input. Adding or removing files is a whole edit, and is committed at once. */
export class FileAdapter extends Adapter<FileValue, FileDraft, ControllerProps<FileValue> & { limits: FileLimits }> {
  readonly #input = new FileInput(this);

  get files(): File[] {
    return filesIn(this.draft.value);
  }

  override get markup(): Pick<FileDraft, 'missing'> {
    return { missing: this.draft.missing };
  }

  /** Takes the files of a drop or a paste. */
  add(offer: Offer | Promise<Offer>, reason: ChangeReason): void {
    if (!(offer instanceof Promise)) return this.#add(offer, reason);
    const { field } = this;
    field.dispatch({ type: 'reread', draft: { ...this.draft, folders: [...this.draft.folders, offer] } });
    void offer.then((read) => {
      const { folders } = this.draft;
      // A reset gives the drop up.
      if (!folders.includes(offer)) return;
      field.dispatch({ type: 'reread', draft: { ...this.draft, folders: folders.filter((other) => other !== offer) } });
      if (this.element) this.#add(read, reason);
    });
  }

  onChosen(files: File[], again: boolean): void {
    this.#add({ files }, 'pick', again);
  }

  /** `index` counts the listed files, and after them the missing ones. */
  remove(index: number): void {
    const { files, draft } = this;
    const missing = draft.missing.filter((_, place) => files.length + place !== index);
    const left = index < files.length ? files.filter((_, place) => place !== index) : undefined;
    this.#editAndCommit(this.#edit(left, missing, 'clear'));
  }

  /** A form library may hold `''` for a field that it knows nothing of. */
  normalize(value: FileValue | undefined): FileValue {
    return value || (this.props.limits.multiple ? NONE : null);
  }

  start(value: FileValue): FileDraft {
    return { value, missing: NONE, folders: NONE };
  }

  read(draft: FileDraft): Meaning<FileValue> {
    const { value, folders } = draft;
    const issue = this.#issueOf(draft);
    const busy = folders.length ? FOLDER_PENDING : undefined;
    return { value, text: this.plainText(value), fault: issue && { issue, urgent: true }, busy };
  }

  write(draft: FileDraft, value: FileValue, cause: WriteCause): FileDraft {
    if (cause === 'reset') return this.start(value);
    // A rule may make other files of the chosen ones, such as smaller pictures. Any other result is for the model.
    if (cause === 'commit' && (!isFileValue(value) || this.isSame(value, draft.value))) return draft;
    return { ...draft, value, missing: cause === 'app' ? NONE : draft.missing };
  }

  plainText(value: FileValue): string {
    return namesOf(value).join(', ');
  }

  override offers(value: FileValue): boolean {
    return isFileValue(this.normalize(value));
  }

  override listen(element: HTMLElement): () => void {
    return this.#input.connect(element as HTMLInputElement);
  }

  override readControl(): void {
    this.#input.read();
  }

  override draw(before: FileDraft): void {
    if (this.draft !== before) this.#input.draw();
  }

  override save(): SavedDraft | undefined {
    const { value, missing } = this.draft;
    return missing.length ? { status: 'unreadable', text: JSON.stringify([...namesOf(value), ...missing]) } : undefined;
  }

  /** The names are the whole list as it was saved. A default file that is not among them was removed or replaced. */
  override load({ text = '' }: SavedDraft): void {
    const [names, { files }] = [readNames(text), this];
    if (!names) return;
    const kept = this.locked ? files : filesNamed(names, files);
    this.field.dispatch(
      this.#edit(kept.length < files.length ? kept : undefined, namesWithout(names, kept), 'autofill'),
    );
  }

  /** The app's value is never rewritten, so one that breaks a limit is listed with its error. */
  #issueOf({ value, missing }: FileDraft): Issue | undefined {
    if (!isFileValue(value)) return unusableValue();
    if (!missing.length) return admit(filesIn(value), 0, this.props.limits).refusals[0];
    return issue('files-not-saved', 'Files are not saved with the form. Choose them again, or remove them');
  }

  #add({ files, refusals: unread = [] }: Offer, reason: ChangeReason, replaces?: boolean): void {
    const { limits } = this.props;
    const kept = limits.multiple && !replaces ? this.files : [];
    const { taken, refusals } = admit(files, kept.length, limits);
    const missing = limits.multiple || !taken.length ? namesWithout(this.draft.missing, taken) : NONE;
    const edit = this.#edit(taken.length ? [...kept, ...taken] : undefined, missing, reason);
    this.#editAndCommit({ ...edit, notice: noticeOf([...unread, ...refusals]) });
  }

  /** An edit that lists other `files`, or without those leaves the value as it is. */
  #edit(files: File[] | undefined, missing: string[], reason: ChangeReason): Edit<FileDraft> {
    const listed = this.props.limits.multiple ? files : (files?.[0] ?? null);
    const draft = { ...this.draft, value: files ? listed! : this.draft.value, missing };
    return { type: 'edit', draft, reason, edited: true, besideValue: !files };
  }

  #editAndCommit(edit: Edit<FileDraft>): void {
    if (this.locked) return;
    this.field.dispatch(edit);
    if (this.field.state.edit === 'open') this.field.dispatch({ type: 'commit', cause: 'leave' });
  }
}
