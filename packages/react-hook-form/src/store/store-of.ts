import { tellDependents, type Reset } from '@fieldwright/react/internal';
import type { Control } from 'react-hook-form';
import { FormControl, type FormEvent } from '../hook-form/control.ts';
import { followOwnSubmit } from '../submit/follow-own-submit.ts';
import { FormStore } from './form-store.ts';
import { formsWithFields } from './native-events.ts';
import { isSameRecord } from './same-record.ts';
import { isBlocked, syncSoon } from './sync-form-state.ts';
import { followRemovedValues, followUnregister } from './unmounted.ts';

const stores = /* @__PURE__ */ new WeakMap<object, FormStore>();

/** A resolver is not told which form asks, but it is given that form's own values. */
const storesByValues = /* @__PURE__ */ new WeakMap<object, FormStore>();

export const storeWithValues = (values: object): FormStore | undefined =>
  storesByValues.get(values) ?? [...formsWithFields.keys()].find(({ form }) => form.values === values);

/** The store of a `control`, made on first use. `user` names who asks, for the message. */
export function storeOf(control: object | undefined, user: string): FormStore {
  if (!control) {
    throw new Error(
      `Fieldwright: ${user} needs a <Form> around it, a <FormProvider>, or a "control". Outside a form, import it from @fieldwright/react.`,
    );
  }
  if (!('_subscribe' in control)) {
    throw new TypeError(`Fieldwright: ${user} needs the "control" of react-hook-form 7.55 or later.`);
  }
  if (!stores.has(control)) {
    const store = new FormStore(new FormControl(control as Control));
    stores.set(control, store);
    storesByValues.set(store.form.values, store);
    // One subscription serves all the fields, since react-hook-form visits every subscriber on every key.
    if (typeof document !== 'undefined') {
      let { values } = store.form;
      store.form.listen((event, reset) => {
        const previous = values;
        values = store.form.values;
        // `setValues` copies the values, rows included.
        if (values !== previous && !reset) store.keptDrafts.followCopy(previous);
        follow(store, event, reset);
      });
      store.form.onListSet((name) => store.valueWasSet(name));
    }
  }
  return stores.get(control)!;
}

const mayHoldRows = (value: unknown) => typeof value === 'object' && value !== null;

function follow(store: FormStore, event: FormEvent, reset?: Reset): void {
  const { name, type, errors } = event;
  if (reset) followReset(store, reset);
  // `setValues` gives no name, and gives values only if someone subscribes to them.
  const valuesChanged = reset || 'values' in event || 'type' in event || (!!name && store.form.isChangingList);
  if (valuesChanged) store.version++;
  storesByValues.set(store.form.values, store);
  if (name && store.form.isChangingList) store.keptDrafts.followList();
  else if (valuesChanged && !type && (!name || mayHoldRows(store.form.valueAt(name)))) store.keptDrafts.followValues();
  if (valuesChanged && !name && !reset) followUnregister(store);
  // `unregister` tells the whole state, and the values only if someone subscribes to them.
  if ('submitCount' in event && !reset) followRemovedValues(store);
  if (valuesChanged && store.judgedNames.size) syncSoon(store);

  if (valuesChanged || errors || 'disabled' in event) {
    for (const link of store.links.near(name)) {
      if (errors) link.followErrors();
      link.sync();
    }
  }
  if (valuesChanged) tellDependents(store.shared);
  if (valuesChanged && name) {
    store.listChanged = store.form.isChangingList;
    // `setValue('address', null)` tells no field of the address.
    const wasEmptied = !type && store.form.valueAt(name) === null && !store.form.isRepeat(event);
    if (wasEmptied && !store.links.holding(name)) store.valueWasSet(name);
    // A bound field tells of the person's edits itself.
    if (type === 'change' && !store.reporting) store.edited(name);
    else store.observer?.changed(name, false);
  }
  // react-hook-form may have asked the fields some time ago, and is not told of an error that is not on screen yet.
  if (event.isValid && isBlocked(store)) {
    event.isValid = store.form.state.isValid = false;
    queueMicrotask(() => isBlocked(store) && store.form.emit({ isValid: false }));
  }
  followOwnSubmit(store, event, !!reset);
  if (errors || 'disabled' in event) store.status.emit();
}

function followReset(store: FormStore, reset: Reset): void {
  store.resetCount++;
  store.failed &&= store.form.hasErrors;
  store.submission?.giveUp();
  store.keptDrafts.followReset(reset);
  const sameRecord = reset.hasValues && isSameRecord(store, reset);
  if (!sameRecord) store.lastSent = undefined;
  for (const link of store.links.near()) link.followReset(reset, sameRecord);
  if (store.links.size) syncSoon(store).fieldsChanged = true;
  store.observer?.reset(reset);
}
