import type { Issue } from '@fieldwright/formatters';
import { unreadable } from '@fieldwright/formatters/internal';
import {
  hasUncommittedValue,
  hasUnreadableText,
  isEmpty,
  isSame,
  labelOf,
  restoreFocus,
  rowPathOf,
  selectionOf,
  verdictOfRules,
  type BoundFieldHandle,
  type KeptDraft,
  type Verdict,
} from '@fieldwright/react/internal';
import type { FormStore } from '../store/form-store.ts';
import type { Link } from '../store/link.ts';
import type { Submission } from '../submit/submission.ts';
import { Registration } from './registration.ts';

interface Owner extends Link {
  edited: boolean;
  restoring: boolean;
  say(issue: Issue): string;
  /** What a row is called, given its number from 1. */
  sayRow(number: number): string;
}

/** One field's place among the kept drafts: it leaves the person's entry there when it unmounts, and takes it back. */
export class DraftSlot {
  constructor(
    private readonly store: FormStore,
    private readonly link: Owner,
  ) {}

  /** What is wrong with the person's entry. A field that they left untouched or empty has no problem. */
  get error(): Verdict['error'] {
    const { field, active } = this.link;
    if (!field || !active || !this.#hasEntry(field)) return undefined;
    const issue = field.issues[0] ?? (hasUnreadableText(field) ? unreadable() : undefined);
    return issue && { type: issue.code, message: `${this.#where(field)}: ${this.link.say(issue)}` };
  }

  /** Leaves what the form's values do not hold to the next field of this name, in this row. */
  keep(row: object | undefined): void {
    const { store } = this;
    const { field, name, edited } = this.link;
    if (!field) return;
    const { shouldUnregister } = store.form.options;
    // The app has called `unregister` just before the field goes.
    if (edited && !shouldUnregister && !store.keptDrafts.hasValue(name, row)) {
      return queueMicrotask(() => store.observer?.changed(name, false));
    }
    const kept: KeptDraft = { draft: field.saveDraft(), selection: selectionOf(field), showsErrors: field.showsErrors };
    // A choice has no draft, and is still the person's own after its next mount.
    if (edited) kept.draft ??= { status: 'committed' };
    else kept.isUntouched = true;
    if (!kept.draft && !kept.selection) return;
    // Under `shouldUnregister` the entry goes with the value, unless the field is replaced at once.
    if (!shouldUnregister) kept.verdict = this.#withNotice(field, this.#verdict(field));
    store.keptDrafts.put(name, kept, row);
    const uncommitted = hasUncommittedValue(field) ? { value: field.value } : undefined;

    queueMicrotask(() => {
      // A reset gives the rows of a list new keys. Only a field that mounts in that same render takes the focus over.
      kept.selection = undefined;
      if (shouldUnregister) kept.outdated = true;
      else if (uncommitted) this.#commit(kept, uncommitted.value);
    });
    if (kept.verdict) store.draftsChanged();
  }

  /** Gives the field the draft that waits for it. Call this once the field has the form's value. */
  take(): void {
    const { link } = this;
    const { field, name } = link;
    const { keptDrafts } = this.store;
    const kept = keptDrafts.get(name);
    if (!kept || !field || field.locked) return;
    const { draft } = kept;
    const isWanted = !kept.outdated && !link.edited;
    if (isWanted && draft?.context !== undefined) {
      // The text is read in its context, which the field has after the next render.
      field.textContext = draft.context;
      kept.draft = { ...draft, context: undefined };
      return link.render();
    }
    keptDrafts.delete(name);
    if (!isWanted) return;
    const restoreSelection = restoreFocus(field, kept.selection);
    if (draft) {
      link.edited = !kept.isUntouched;
      link.restoring = true;
      field.restoreDraft(draft);
      link.restoring = false;
      if (kept.showsErrors) field.showsErrors = true;
    }
    restoreSelection();
  }

  #hasEntry(field: BoundFieldHandle): boolean {
    const isBlank = isEmpty(field.value) || isSame(field.value, field.emptyValue);
    // Text may give no value: half a date, or $12.50 in a field that now takes yen.
    return this.link.edited && (!isBlank || !!field.saveDraft()?.text);
  }

  #verdict(field: BoundFieldHandle): Verdict | undefined {
    const { error, store } = this;
    const { active, say } = this.link;
    if (error) return { error };
    const { rules, locale } = field;
    if (!active || !rules?.length || !this.#hasEntry(field)) return undefined;
    const where = this.#where(field);
    const context = {
      locale,
      get values() {
        return store.form.values;
      },
    };
    return verdictOfRules(rules, field.value, context, (issue) => `${where}: ${say(issue)}`);
  }

  /** Adds a notice that has yet to stop a submit, as of a key that was left out. It is an error of that submit alone. */
  #withNotice(field: BoundFieldHandle, verdict: Verdict | undefined): Verdict | undefined {
    const { store, link } = this;
    const issues = field.dueNotice;
    if (!issues[0] || !link.active) return verdict;
    const words = issues.map((issue) => link.say(issue)).join('. ');
    const notice = { type: issues[0].code, message: `${this.#where(field)}: ${words}` };
    let stopped: Submission | undefined;
    return {
      get error() {
        return verdict?.error ?? (stopped?.ended === false ? notice : undefined);
      },
      async settle() {
        if (!stopped || stopped.givenUp) stopped = store.submission;
        await verdict?.settle?.();
      },
    };
  }

  /** The field's label. In a list whose rows all have the same labels, the row's number comes first. */
  #where({ element }: BoundFieldHandle): string {
    const { name, sayRow } = this.link;
    const label = labelOf(element) ?? name;
    const [, list = '', index] = /^(.*)\.(\d+)$/.exec(rowPathOf(name)) ?? [];
    const needsRow =
      Array.isArray(this.store.form.valueAt(list)) && !element.closest('.fw-list-row') && !/\d/.test(label);
    return needsRow ? `${sayRow(Number(index) + 1)}, ${label}` : label;
  }

  /** Under `commit="blur"`, a field that unmounts while it has focus has not given the form its value. */
  #commit(kept: KeptDraft, value: unknown): void {
    const { store } = this;
    const [name] = store.keptDrafts.all().find(([, other]) => other === kept) ?? [];
    const held = name && store.form.valueAt(name);
    if (name && held !== undefined && !isSame(held, value)) void new Registration(store, name).report('change', value);
  }
}
