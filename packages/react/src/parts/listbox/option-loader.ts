import { warnInDevelopment } from '@fieldwright/formatters/internal';
import type { OptionProps } from './props.ts';
import { SearchableOptions } from './searchable-options.ts';

/** How long the person has to pause before their text is looked up, in milliseconds. */
const DEBOUNCE = 200;

/** A submit that waited for a load goes on when that fails. For this many milliseconds, it must not start another. */
const PAUSE_AFTER_FAILURE = 100;

type Load<T> = NonNullable<OptionProps<T>['loadOptions']>;

interface Request<T> {
  status: 'loading' | 'ready' | 'failed';
  options?: SearchableOptions<T>;
  controller: AbortController;
  /** The function that was asked. */
  load?: Load<T>;
  /** Set until the app is asked. */
  debounce?: ReturnType<typeof setTimeout>;
  hasJustFailed?: boolean;
}

/** Calls the app's `loadOptions` for the texts that are wanted now, and keeps their answers for as long as they are. */
export class OptionLoader<T> {
  /** The answer that came last, while any text is wanted. */
  latest?: SearchableOptions<T>;
  #requests = new Map<string, Request<T>>();

  constructor(
    private readonly currentLoad: () => Load<T>,
    private readonly onAnswer: () => void,
  ) {}

  /** A text that has not been asked for yet counts as loading. */
  answerTo(text: string): Pick<Request<T>, 'status' | 'options'> {
    return this.#requests.get(text.trim()) ?? { status: 'loading' };
  }

  /** Every answer that is kept. */
  get answers(): SearchableOptions<T>[] {
    return [...this.#requests.values(), { options: this.latest }].flatMap(({ options }) => options ?? []);
  }

  /** Asks for these texts, and aborts and forgets all others. */
  want(texts: string[]): void {
    const wanted = new Set(texts.map((text) => text.trim()));
    for (const [text, { debounce, controller, status }] of this.#requests) {
      if (wanted.has(text)) continue;
      this.#requests.delete(text);
      clearTimeout(debounce);
      if (status === 'loading') controller.abort();
    }
    for (const text of wanted) {
      if (this.#requests.has(text)) continue;
      // Nobody is typing when the list opens on no text.
      const debounce = setTimeout(() => this.#start(text), text ? DEBOUNCE : 0);
      this.#requests.set(text, { status: 'loading', controller: new AbortController(), debounce });
    }
    if (!wanted.size) this.latest = undefined;
  }

  /** Skips the debounces, and tries what failed again. Only the person may ask for that straight after the failure. */
  hurry(byPerson = false): void {
    for (const [text, { debounce, status, hasJustFailed }] of this.#requests) {
      if (debounce !== undefined || (status === 'failed' && (byPerson || !hasJustFailed))) void this.#start(text);
    }
  }

  /** Asks again for what another `loadOptions` has answered, such as that of another country. Tells if there was any. */
  refresh(): boolean {
    const stale = [...this.#requests].filter(
      ([, { status, load }]) => status !== 'loading' && load !== this.currentLoad(),
    );
    for (const [text] of stale) void this.#start(text);
    if (stale.length) this.latest = undefined;
    return stale.length > 0;
  }

  async #start(text: string): Promise<void> {
    clearTimeout(this.#requests.get(text)!.debounce);
    const request: Request<T> = { status: 'loading', controller: new AbortController() };
    const { signal } = request.controller;
    this.#requests.set(text, request);
    // The field may be in the middle of a step, during which it calls nothing of the app's.
    await Promise.resolve();
    if (signal.aborted) return;
    try {
      const load = (request.load = this.currentLoad());
      request.options = new SearchableOptions(await load(text, { signal }));
      request.status = 'ready';
    } catch (error) {
      Object.assign(request, { status: 'failed', hasJustFailed: true });
      setTimeout(() => (request.hasJustFailed = false), PAUSE_AFTER_FAILURE);
      if (!signal.aborted) warnInDevelopment(`loadOptions failed. ${String(error)}`);
    }
    if (signal.aborted) return;
    this.latest = request.options ?? this.latest;
    this.onAnswer();
  }
}
