import type { UseFormReturn } from 'react-hook-form';
import { copy, isRecord, isSame, pathsOfRows, pathsTo, rowPathOf } from '../hook-form/values.ts';
import type { FormStore } from '../store/form-store.ts';
import type { KeptText } from '../store/kept-texts.ts';
import type { Link } from '../store/link.ts';
import { RowOrigins } from './row-origins.ts';
import type { KnownNames } from './secrets.ts';
import { hasShapeOf, type StoredForm } from './stored-format.ts';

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
  /** The row is new, so a read-only field in it has no default to protect. */
  isInAddedRow: boolean;
}

/** Lays a saved form over the defaults. Each value is checked against its field, now or when that mounts. */
export class Restorer {
  readonly origins: RowOrigins;
  /** The names whose stored values were of no use. Those stay in storage until the person edits. */
  readonly refused = new Set<string>();
  /** The stored texts whose values the form does not hold yet. Setting a value would replace its text. */
  readonly waitingTexts = new Map<string, KeptText>();
  /** The form is being changed by this, and not by the app. */
  busy = false;
  #offers = new Set<Offer>();

  constructor(
    private readonly store: FormStore,
    private readonly names: KnownNames,
    private readonly setValue: UseFormReturn['setValue'],
  ) {
    this.origins = new RowOrigins(store.form);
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
    this.waitingTexts.clear();
    this.origins.start();
  }

  /** The value under a name has changed, so what was stored for it is outdated. */
  forget(name: string): void {
    if (!this.isWaiting) return;
    this.waitingTexts.delete(name);
    const row = this.store.keptTexts.rowOf(name);
    const key = name.slice(rowPathOf(name).length);
    for (const offer of this.#offers) {
      if (offer.row === row && offer.name.slice(rowPathOf(offer.name).length) === key) this.#offers.delete(offer);
    }
  }

  restore({ values, texts, locales, countries, origins }: StoredForm): void {
    const { form, links } = this.store;
    for (const [name, value] of Object.entries(values)) {
      const fallback = copy(form.defaultAt(name));
      if (this.names.isSecret(name) || links.holding(name)?.edited) continue;
      if (!hasShapeOf(value, fallback)) this.refused.add(name);
      else if (this.#isList(name, value) && form.defaultAt(name) !== undefined) this.#restoreList(name, value, origins);
      else this.#offers.add({ name, value, fallback, applied: false, isInAddedRow: false });
    }
    for (const [name, text] of Object.entries(texts)) {
      if (this.names.isSecret(name)) continue;
      this.waitingTexts.set(name, { text, locale: locales?.[name] ?? 'en-US', context: countries?.[name] });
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
      else this.#offerToField(name, offer, link, ref instanceof HTMLElement ? ref : undefined);
    }
    this.#handTextsOver();
  }

  #handTextsOver(): void {
    if (!this.waitingTexts.size) return;
    const { form, links, keptTexts } = this.store;
    const { heldBack } = this;
    for (const [name, text] of this.waitingTexts) {
      if (pathsTo(name).some((path) => heldBack.has(path))) continue;
      this.waitingTexts.delete(name);
      const lacksRow = rowPathOf(name) && !keptTexts.rowOf(name) && form.isList(listOf(name));
      if (!lacksRow) keptTexts.put(name, text);
      for (const link of links.named(name)) link.render();
    }
  }

  #offerToField(name: string, offer: Offer, link?: Link, input?: HTMLElement): void {
    const isPart = link && link.name !== name;
    const fits = !isPart && !this.names.isSecret(name) && canShow(link, input, offer.value);
    const locked = link?.field?.locked ?? !!input?.matches(':disabled, [readonly]');
    const takes = fits && (!locked || offer.isInAddedRow) && (link?.field?.offers(offer.value) ?? true);
    this.#apply(name, offer, takes);
    if (!fits) this.refused.add(name);
    // Otherwise the offer stands: the field may be enabled later, or get its options later.
    if (takes || !fits) this.#offers.delete(offer);
  }

  /** A list of rows, as opposed to the value of one field, such as a `CheckboxGroup`. */
  #isList(name: string, value: unknown): value is unknown[] {
    const { form, links } = this.store;
    if (!Array.isArray(value) || links.holding(name)) return false;
    return form.isList(name) || (!form.refAt(name) && (value.some(isRecord) || links.near(name).length > 0));
  }

  #restoreList(name: string, stored: unknown[], origins: StoredForm['origins'] = {}): void {
    const { form, keptTexts } = this.store;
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
        if (path !== name) offers.push({ name: path, value: list, fallback, applied: true, isInAddedRow: !origin });
        return list;
      }
      if (!isSame(value, fallback)) offers.push({ name: path, value, fallback, applied: true, isInAddedRow: !origin });
      if (!isRecord(value)) return value;
      const parts = Object.entries(value).map(([key, part]) => [
        key,
        complete(part, `${path}.${key}`, origin && `${origin}.${key}`),
      ]);
      return { ...(isRecord(fallback) ? fallback : {}), ...Object.fromEntries(parts) };
    };

    form.recallList(name);
    this.#set(name, complete(stored, name, name));
    for (const [path, origin] of rows) this.origins.set(path, origin);
    const rowPaths = new Set(rows.map(([path]) => path));
    for (const offer of offers) {
      if (!rowPaths.has(offer.name) || !isRecord(offer.value))
        this.#offers.add({ ...offer, row: keptTexts.rowOf(offer.name) });
    }
  }

  #apply(name: string, offer: Offer, applied: boolean): void {
    if (offer.applied !== applied) this.#set(name, applied ? offer.value : offer.fallback);
    offer.applied = applied;
  }

  #set(name: string, value: unknown): void {
    const kept = this.store.keptTexts.get(name);
    const outdated = kept?.outdated;
    this.busy = true;
    this.store.form.trackingDirtyFields(() => this.setValue(name, value, { shouldDirty: true }));
    this.busy = false;
    // The text was stored together with this value.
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
function canShow(link: Link | undefined, input: HTMLElement | undefined, value: unknown): boolean {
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
