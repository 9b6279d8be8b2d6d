import type { Applied, FieldIntent } from '@fieldwright/input/internal';
import type { PickIntent, ValueAdapterProps } from '../../../controls/value/value-adapter.ts';
import { ChoiceAdapter, type NativeControl } from '../../../controls/choice/choice-adapter.ts';
import type { Range } from './range-control.ts';

export interface RangeControl extends NativeControl<Range> {
  /** The whole track, if the app gives neither a value nor a default. */
  whole?: Range;
}

/** The adapter for two thumbs. Until somebody chooses a range, it is the whole track, whose bounds may arrive late. */
export class RangeAdapter extends ChoiceAdapter<Range> {
  #isChosen = false;
  /** Once the app has given a value, it owns the value for good. */
  #isControlled = false;

  override apply(intent: PickIntent<Range> | FieldIntent<Range>): Applied<Range> {
    if (intent.type === 'pick' || intent.type === 'reset') this.#isChosen = intent.type === 'pick';
    return super.apply(intent);
  }

  override setProps(props: ValueAdapterProps<Range> & { native: RangeControl }): never[] {
    const intents = super.setProps(props);
    const { whole } = props.native;
    this.#isControlled ||= props.value !== undefined;
    if (whole && !this.#isChosen && !this.#isControlled && !this.isSame(whole, this.shownValue)) {
      this.apply({ type: 'setValue', value: whole });
    }
    return intents;
  }
}
