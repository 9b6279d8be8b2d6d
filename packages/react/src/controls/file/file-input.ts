import { submitAs } from '@fieldwright/input/internal';
import { sameData } from '../../core/controller/same-data.ts';

/** What a file input needs of its field. */
export interface FileInputOwner {
  /** The files that the field lists. */
  readonly files: File[];
  /** The person has chosen files in the browser's dialog. `again`: they are the listed ones, changed on disk since. */
  onChosen(files: File[], again: boolean): void;
}

const INPUT_EVENTS = ['input', 'change', 'cancel'];

/** Keeps a native file input holding the files that its field lists, so that any kind of submit sends that list. */
export class FileInput {
  /** What the input held when this last looked. Any other file in it is the person's choice. */
  #known: File[] = [];
  #element?: HTMLInputElement;

  constructor(private readonly owner: FileInputOwner) {}

  /** Returns the way to stop listening. */
  connect(element: HTMLInputElement): () => void {
    this.#element = element;
    const root = element.isConnected ? element.getRootNode() : element.ownerDocument;
    for (const type of INPUT_EVENTS) element.addEventListener(type, this);
    root.addEventListener('reset', this, true);
    // An empty input sends one file with no name. The field sends its list instead, which has files just after a reset.
    const stopSubmitting = submitAs(element, () =>
      this.#held.length ? undefined : { name: element.name, entries: this.owner.files },
    );
    this.read();
    return () => {
      for (const type of INPUT_EVENTS) element.removeEventListener(type, this);
      root.removeEventListener('reset', this, true);
      stopSubmitting();
      this.#element = undefined;
    };
  }

  handleEvent(event: Event): void {
    if (event.type === 'cancel') this.#onCancel(event);
    else if (event.type !== 'reset') this.read();
    else if (event.target === this.#element?.form) {
      // The browser empties the input after this event. After a click on a reset button, a microtask is too early.
      queueMicrotask(this.draw);
      setTimeout(this.draw);
    }
  }

  /** Takes in a choice. It may also have been made before the page's script ran, or be restored by the browser. */
  read(): void {
    const chosen = this.#held;
    const isNews = chosen.length > 0 && !sameData(chosen, this.#known);
    this.#known = chosen;
    if (isNews) this.owner.onChosen(chosen, false);
    this.draw();
  }

  draw = (): void => {
    const { files } = this.owner;
    // jsdom has no `DataTransfer`.
    if (!this.#element || typeof DataTransfer === 'undefined' || sameData(files, this.#held)) return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    // Testing Library's `upload` makes `files` read-only, and an assignment would throw.
    Reflect.set(this.#element, 'files', transfer.files);
    this.#known = this.#held;
  };

  get #held(): File[] {
    return Array.from(this.#element?.files ?? []);
  }

  /** Chromium reports choosing the same paths again as a cancel, even if the files have changed. The old ones can no longer be read. */
  #onCancel(event: Event): void {
    // The event bubbles, and a `<dialog>` around the field would take it for its own `cancel`.
    event.stopPropagation();
    const versionsOf = (files: File[]) => files.map(({ size, lastModified }) => [size, lastModified]);
    const chosen = this.#held;
    if (chosen.length && !sameData(versionsOf(chosen), versionsOf(this.#known))) this.owner.onChosen(chosen, true);
    this.draw();
  }
}
