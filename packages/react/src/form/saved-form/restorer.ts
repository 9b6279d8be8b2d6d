import { asElement } from '../error-summary/places.ts';
import type { FieldPort, FormActions, FormPort } from '../form-port.ts';
import type { KeptDraft } from '../kept-drafts/kept-drafts.ts';
import { copy, isEmpty, isRecord, isSame } from '../values/data.ts';
import { pathsOfRows, pathsTo, rowPathOf, valueUnder } from '../values/paths.ts';
import { idOf, RowOrigins } from './row-origins.ts';
import type { KnownNames } from './secrets.ts';
import { draftsIn, hasShapeOf, withoutToString, type StoredForm } from './stored-format.ts';

/** A stored value that no field has accepted yet. */
interface Offer {
  /** The name at the time of restoring. In a list, the row says where it is now. */
  name: string;
  row?: object;
  value: unknown;
  /** What the form holds in its place, if the field does not take it. */
  fallback: unknown;
  /** The form holds the stored value meanwhile. */
  applied: boolean;
  /** A read-only field may take the value, since its row is new or may be another than the default in its place. */
  fillsLocked: boolean;
}

/** Lays a saved form over the defaults. Each value is checked against its field, now or when that mounts. */
export class Restorer {
  readonly origins: RowOrigins;
  /** The names whose stored values were of no use. Those stay in storage until the person edits. */
  readonly refused = new Set<string>();
  /** The stored drafts whose values the form does not hold yet. Setting a value would replace its text. */
  readonly waitingDrafts = new Map<string, KeptDraft>();
  /** The form is being changed by this, and not by the app. */
  busy = false;
  #offers = new Set<Offer>();

  constructor(
    private readonly store: FormPort,
    private readonly names: KnownNames,
    private readonly setValue: FormActions['setValue'],
  ) {
    this.origins = new RowOrigins(store.form, names);
  }

  get isWaiting(): boolean {
    return this.#offers.size > 0;
  }

  /** The stored values that the form does not hold yet, and that must stay in storage. */
  get heldBack(): Map<string, unknown> {
    return new Map(this.#named().flatMap(([name, { applied, value }]) => (applied ? [] : [[name, value]])));
  }

  clear(): void {
    this.#offers.clear();
    this.waitingDrafts.clear();
    this.origins.start();
  }

  /** The value under a name has changed, so what was stored for it is outdated. */
  forget(name: string): void {
    if (!this.isWaiting) return;
    this.waitingDrafts.delete(name);
    const row = this.store.keptDrafts.rowOf(name);
    const key = name.slice(rowPathOf(name).length);
    for (const offer of this.#offers) {
      if (offer.row === row && offer.name.slice(rowPathOf(offer.name).length) === key) this.#offers.delete(offer);
    }
  }

  restore(stored: StoredForm): void {
    const { values, origins } = stored;
    const { form, links } = this.store;
    for (const [name, given] of Object.entries(values)) {
      const value = withoutToString(given);
      const fallback = copy(form.defaultAt(name));
      if (this.names.isSecret(name) || links.holding(name)?.edited) continue;
      if (!hasShapeOf(value, fallback)) this.refused.add(name);
      else if (this.#isList(name, value) && form.defaultAt(name) !== undefined) this.#restoreList(name, value, origins);
      else this.#offers.add({ name, value, fallback, applied: false, fillsLocked: false });
    }
    for (const [name, kept] of draftsIn(stored)) {
      if (!this.names.isSecret(name) && !this.refused.has(name)) this.waitingDrafts.set(name, kept);
    }
    this.check();
  }

  /** Gives each waiting value to its field, or takes it back if the field turns out not to be able to take it. */
  check(): void {
    const { form, links } = this.store;
    for (const [name, offer] of this.#named()) {
      const [link, ref] = [links.holding(name), form.refAt(name)];
      // The rows that a restored list replaces are still mounted.
      if (link && this.store.stale.has(link) && offer.row) continue;
      if (this.#isList(name, offer.value) && (form.isList(name) || links.near(name).length)) {
        this.#offers.delete(offer);
        if (!offer.row) this.#restoreList(name, offer.value);
      } else if (!link && !ref) this.#apply(name, offer, offer.applied || form.defaultAt(name) !== undefined);
      else if (link && link.name !== name && offer.applied) this.#offers.delete(offer);
      else this.#offerToField(name, offer, link, asElement(ref));
    }
    this.#handDraftsOver();
  }

  #handDraftsOver(): void {
    if (!this.waitingDrafts.size) return;
    const { form, links, keptDrafts } = this.store;
    const { heldBack } = this;
    for (const [name, kept] of this.waitingDrafts) {
      if (pathsTo(name).some((path) => heldBack.has(path))) continue;
      this.waitingDrafts.delete(name);
      const lacksRow = rowPathOf(name) && !keptDrafts.rowOf(name) && form.isList(listOf(name));
      if (!lacksRow) keptDrafts.put(name, kept);
      if (kept.verdict) this.store.draftsChanged();
      for (const link of links.named(name)) link.render();
    }
  }

  #offerToField(name: string, offer: Offer, link?: FieldPort, input?: HTMLElement): void {
    const isPart = link && link.name !== name;
    const fits = !isPart && !this.names.isSecret(name) && canShow(link, input, offer.value);
    const locked = link?.field?.locked ?? !!input?.matches(':disabled, [readonly]');
    const takes = fits && (!locked || offer.fillsLocked) && (link?.field?.offers(offer.value) ?? true);
    this.#apply(name, offer, takes);
    if (!fits) this.refused.add(name);
    // Otherwise the offer stands: the field may be enabled later, or get its options later.
    if (takes || !fits) this.#offers.delete(offer);
    // The value is the person's own, so its field must not show it rounded.
    if (takes && !locked && link?.field && !isEmpty(offer.value) && !this.#hasDraftFor(name)) {
      this.waitingDrafts.set(name, { draft: { status: 'committed' } });
    }
  }

  #hasDraftFor(name: string): boolean {
    const { keptDrafts, links } = this.store;
    return this.waitingDrafts.has(name) || !!keptDrafts.get(name) || !!links.holding(name)?.edited;
  }

  /** A list of rows, as opposed to the value of one field, such as a `CheckboxGroup`. */
  #isList(name: string, value: unknown): value is unknown[] {
    const { form, links } = this.store;
    if (!Array.isArray(value) || links.holding(name)) return false;
    return form.isList(name) || (!form.refAt(name) && (value.some(isRecord) || links.near(name).length > 0));
  }

  #restoreList(name: string, stored: unknown[], origins: StoredForm['origins'] = {}): void {
    const { form, keptDrafts } = this.store;
    const rows: [path: string, origin: string][] = [];
    const offers: Offer[] = [];

    /** A stored value, completed from the defaults at `origin`. */
    const complete = (value: unknown, path: string, origin: string): unknown => {
      const fallback = origin ? copy(form.defaultAt(origin)) : undefined;
      if (this.names.isSecret(path)) return fallback;
      if (Array.isArray(value) && (path === name || value.some(isRecord))) {
        const rowOrigins = this.origins.find(value, origin, (index) => origins[`${path}.${index}`]);
        const list = rowOrigins.map((rowOrigin, index) => {
          rows.push([`${path}.${index}`, rowOrigin]);
          return complete(value[index], `${path}.${index}`, rowOrigin);
        });
        if (path !== name) offers.push({ name: path, value: list, fallback, applied: true, fillsLocked: !origin });
        return list;
      }
      if (!isSame(value, fallback)) {
        const fillsLocked = !origin || (!(rowPathOf(path) in origins) && this.#isInOtherDefaultRow(value, origin));
        offers.push({ name: path, value, fallback, applied: true, fillsLocked });
      }
      if (!isRecord(value)) return value;
      const parts = Object.entries(value).map(([key, part]) => [
        key,
        complete(part, `${path}.${key}`, origin && `${origin}.${key}`),
      ]);
      return { ...(isRecord(fallback) ? fallback : {}), ...Object.fromEntries(parts) };
    };

    this.#set(name, complete(stored, name, name));
    for (const [path, origin] of rows) this.origins.set(path, origin);
    const rowPaths = new Set(rows.map(([path]) => path));
    for (const offer of offers) {
      if (!rowPaths.has(offer.name) || !isRecord(offer.value))
        this.#offers.add({ ...offer, row: keptDrafts.rowOf(offer.name) });
    }
  }

  /** Version 0.1 stored no origins, so a row with no `id` that has moved is known only by the app's own values in it. */
  #isInOtherDefaultRow(value: unknown, origin: string): boolean {
    const rows = this.store.form.defaultAt(listOf(origin));
    const key = origin.slice(rowPathOf(origin).length);
    return Array.isArray(rows) && rows.some((row) => idOf(row) === undefined && isSame(valueUnder(row, key), value));
  }

  #apply(name: string, offer: Offer, applied: boolean): void {
    if (offer.applied !== applied) this.#set(name, applied ? offer.value : offer.fallback);
    offer.applied = applied;
  }

  #set(name: string, value: unknown): void {
    const kept = this.store.keptDrafts.get(name);
    const outdated = kept?.outdated;
    this.busy = true;
    this.setValue(name, value);
    this.busy = false;
    // The draft was stored together with this value.
    if (kept) kept.outdated = outdated;
  }

  /** Each offer, under the name that it has now. */
  #named(): [name: string, offer: Offer][] {
    const paths = this.isWaiting ? pathsOfRows(this.store.form.values) : undefined;
    return [...this.#offers].flatMap((offer) => {
      const path = offer.row ? paths!.get(offer.row) : rowPathOf(offer.name);
      return path === undefined ? [] : [[path + offer.name.slice(rowPathOf(offer.name).length), offer]];
    });
  }
}

const listOf = (name: string) => rowPathOf(name).replace(/\.\d+$/, '');

/** Whether a field or an input could have given a value: the form may have changed since it was saved. */
function canShow(link: FieldPort | undefined, input: HTMLElement | undefined, value: unknown): boolean {
  if (!link) return !input || !isRecord(value);
  const { field, emptyValue } = link;
  const format = field?.format;
  if (!format || value === null || value === emptyValue) return hasShapeOf(value, emptyValue);
  try {
    const text = format.format(value);
    const result = format.parse(text);
    return result.status === 'valid' ? hasShapeOf(value, result.value) : !!text && hasShapeOf(value, emptyValue ?? {});
  } catch {
    return false;
  }
}
