import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';
import type { ChangeDetails, ChangeReason } from '@fieldwright/input';
import { unusableValue, type Applied, type Fault, type FieldIntent } from '@fieldwright/input/internal';
import type { Content, ControlAdapter, Dispatch } from '../../core/controller/adapter.ts';
import { isLocked } from '../../core/controller/control-element.ts';
import type { ControllerProps } from '../../core/controller/controller-props.ts';
import { sameData } from '../../core/controller/same-data.ts';
import { FileInput } from './file-input.ts';
import { admit, type FileLimits } from './file-limits.ts';
import { filesIn, isFileValue, type FileValue } from './file-value.ts';
import { filesNamed, namesWithout, readNames } from './missing-files.ts';
import type { Offer } from './read-drop.ts';

type FileIntent =
  | { type: 'add'; offer: Offer; reason: ChangeReason; replaces?: boolean }
  /** `index` counts the listed files, and after them the missing ones. */
  | { type: 'remove'; index: number }
  | { type: 'restore'; names: string[] }
  /** The reading of a folder has begun or ended, which changes the notice. */
  | { type: 'wait' };

type Props = ControllerProps<FileValue> & { limits: FileLimits };

/** What a file field draws. */
export interface FileContent extends Content<FileValue> {
  /** Why files were refused, one issue for each. The first is also the `notice`. */
  refusals: Issue[];
  /** The names of the files of a saved form that have yet to be chosen again. */
  missing: string[];
}

const NO_FILES: File[] = [];
const FOLDER_PENDING = /* @__PURE__ */ issue('folder-pending', 'Wait until the folder has been read');

/** The adapter for a file input. Adding or removing files is a whole edit, and is committed at once. */
export class FileAdapter implements ControlAdapter<FileValue, FileIntent, Props> {
  readonly hasDrafts = false;
  shownValue: FileValue;
  edit: 'none' | 'open' = 'none';
  #refusals: Issue[] = [];
  /** The refusals have yet to stop a submit. They do so once, as a refused paste does. */
  #stopsSubmit = false;
  #missing: string[] = [];
  /** The drops whose folders are being read. */
  #reading = new Set<Promise<Offer>>();
  #element?: HTMLElement;
  readonly #input = new FileInput(this);

  constructor(
    private props: Props,
    value: FileValue | undefined,
    private readonly dispatch: Dispatch<FileValue, FileIntent>,
  ) {
    this.shownValue = this.normalize(value);
  }

  get files(): File[] {
    return filesIn(this.shownValue);
  }

  get content(): FileContent {
    const [refusals, missing] = [this.#refusals, this.#missing];
    const notice = this.#reading.size ? FOLDER_PENDING : refusals[0];
    return { value: this.shownValue, text: this.#names.join(', '), notice, refusals, missing };
  }

  get fault(): Fault | undefined {
    const found = this.#issue;
    return found && { issue: found, urgent: true };
  }

  get unreadableText(): string | undefined {
    return this.#missing.length ? JSON.stringify(this.#names) : undefined;
  }

  /** Takes the files of a drop or a paste. */
  add(offer: Offer | Promise<Offer>, reason: ChangeReason): void {
    if (!(offer instanceof Promise)) return this.#editAndCommit({ type: 'add', offer, reason });
    this.#reading.add(offer);
    this.dispatch({ type: 'wait' });
    void offer.then((read) => {
      // A reset gives the drop up.
      if (!this.#reading.delete(offer)) return;
      if (this.locked) this.dispatch({ type: 'wait' });
      else this.add(read, reason);
    });
  }

  onChosen(files: File[], again: boolean): void {
    this.#editAndCommit({ type: 'add', offer: { files }, reason: 'pick', replaces: again });
  }

  remove(index: number): void {
    this.#editAndCommit({ type: 'remove', index });
  }

  restoreText(text: string): void {
    const names = readNames(text);
    if (names) this.dispatch({ type: 'restore', names });
  }

  get locked(): boolean {
    return isLocked(this.props, this.#element);
  }

  offers(value: FileValue): boolean {
    return isFileValue(this.normalize(value));
  }

  /** A form library may hold `''` for a field that it knows nothing of. */
  normalize(value: FileValue | undefined): FileValue {
    return value || (this.props.limits.multiple ? NO_FILES : null);
  }

  /** Files are the same only if they are identical. Two may differ in nothing but their content. */
  isSame(a: FileValue, b: FileValue): boolean {
    return sameData(a, b);
  }

  valueToCommit(): FileValue | undefined {
    return this.edit === 'open' ? this.shownValue : undefined;
  }

  setProps(props: Props): never[] {
    this.props = props;
    return [];
  }

  connect(element: HTMLElement): () => void {
    this.#element = element;
    const disconnect = this.#input.connect(element as HTMLInputElement);
    return () => {
      disconnect();
      this.#reading.clear();
      this.#element = undefined;
    };
  }

  readControl(): void {
    this.#input.read();
  }

  apply(intent: FileIntent | FieldIntent<FileValue>): Applied<FileValue> {
    const applied = this.#answer(intent);
    this.#input.draw();
    return applied;
  }

  get #names(): string[] {
    return [...this.files.map(({ name }) => name), ...this.#missing];
  }

  /** The app's value is never rewritten, so one that breaks a limit is listed with its error. */
  get #issue(): Issue | undefined {
    if (!isFileValue(this.shownValue)) return unusableValue();
    if (!this.#missing.length) return admit(this.files, 0, this.props.limits).refusals[0];
    return issue('files-not-saved', 'Files are not saved with the form. Choose them again, or remove them');
  }

  #editAndCommit(intent: FileIntent): void {
    if (this.locked) return;
    this.dispatch(intent);
    if (this.edit === 'open') this.dispatch({ type: 'commit', cause: 'leave' });
  }

  #answer(intent: FileIntent | FieldIntent<FileValue>): Applied<FileValue> {
    switch (intent.type) {
      case 'add':
        return this.#add(intent.offer, intent.reason, intent.replaces);
      case 'remove':
        return this.#remove(intent.index);
      case 'restore':
        return this.#restore(intent.names);
      case 'wait':
        return {};
      case 'setValue':
        this.shownValue = intent.value;
        if (!intent.rewritesEdit) this.#missing = [];
        return {};
      case 'reset':
        this.edit = 'none';
        this.#missing = [];
        this.#reading.clear();
        this.#refuse([]);
        return { change: this.#replace(intent.value, 'reset') };
      case 'transform': {
        const change = this.#transform(intent.value);
        return { change, commit: change };
      }
      case 'commit': {
        const stopsSubmit = intent.cause !== 'leave' && (this.#stopsSubmit || this.#reading.size > 0);
        if (stopsSubmit) this.#stopsSubmit = false;
        if (this.edit === 'none') return { stopsSubmit };
        this.edit = 'none';
        return { stopsSubmit, change: this.#transform(intent.transformed), commit: this.#report('commit') };
      }
    }
  }

  #add({ files, refusals: unread = [] }: Offer, reason: ChangeReason, replaces?: boolean): Applied<FileValue> {
    const { limits } = this.props;
    const kept = limits.multiple && !replaces ? this.files : [];
    const { taken, refusals } = admit(files, kept.length, limits);
    this.#refuse([...unread, ...refusals]);
    if (!taken.length) return { edited: true };
    this.#missing = limits.multiple ? namesWithout(this.#missing, taken) : [];
    return this.#list([...kept, ...taken], reason);
  }

  #remove(index: number): Applied<FileValue> {
    const { files } = this;
    this.#refuse([]);
    this.#missing = this.#missing.filter((_, place) => files.length + place !== index);
    if (index >= files.length) return { edited: true };
    return this.#list(
      files.filter((_, place) => place !== index),
      'clear',
    );
  }

  /** The names are the whole list as it was saved. A default file that is not among them was removed or replaced. */
  #restore(names: string[]): Applied<FileValue> {
    const { files } = this;
    const kept = this.locked ? files : filesNamed(names, files);
    this.#missing = namesWithout(names, kept);
    if (kept.length === files.length) return {};
    return { change: this.#replace(this.props.limits.multiple ? kept : null, 'autofill') };
  }

  #refuse(refusals: Issue[]): void {
    this.#refusals = refusals;
    this.#stopsSubmit = refusals.length > 0;
  }

  /** Makes some files the value, as the person's edit. */
  #list(files: File[], reason: ChangeReason): Applied<FileValue> {
    this.edit = 'open';
    this.shownValue = this.props.limits.multiple ? files : (files[0] ?? null);
    return { edited: true, change: this.#report(reason) };
  }

  /** A rule may make other files of the chosen ones, such as smaller pictures. Any other result is for the model. */
  #transform(value: FileValue | undefined): [FileValue, ChangeDetails] | undefined {
    return value && isFileValue(value) ? this.#replace(value, 'commit') : undefined;
  }

  /** Returns the change, if the value is another. */
  #replace(value: FileValue, reason: ChangeReason): [FileValue, ChangeDetails] | undefined {
    if (sameData(value, this.shownValue)) return undefined;
    this.shownValue = value;
    return this.#report(reason);
  }

  #report(reason: ChangeReason): [FileValue, ChangeDetails] {
    const text = this.files.map(({ name }) => name).join(', ');
    return [this.shownValue, { text, plainText: text, reason }];
  }
}
