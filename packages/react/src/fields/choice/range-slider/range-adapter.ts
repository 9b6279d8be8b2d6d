import type { Intent } from '@fieldwright/input/internal';
import { ChoiceAdapter, type NativeControl } from '../../../controls/choice/choice-adapter.ts';
import type { Range } from './range-control.ts';

interface RangeControl extends NativeControl<Range> {
  /** The whole track, if the app gives neither a value nor a default. */
  whole?: Range;
}

/** The adapter for two thumbs. Until somebody chooses a range, it is the whole track, whose bounds may arrive late. */
export class RangeAdapter extends ChoiceAdapter<Range> {
  #isChosen = false;
  /** Once the app has given a value, it owns the value for good. */
  #isControlled = false;

  override draw(_before?: Range, intent?: Intent<Range, Range>): void {
    if (intent?.type === 'edit' || intent?.type === 'reset') this.#isChosen = intent.type === 'edit';
    super.draw();
  }

  override followProps(): Range {
    super.followProps();
    this.#isControlled ||= this.props.value !== undefined;
    const { whole } = this.props.native as RangeControl;
    const followsTrack = whole && !this.#isChosen && !this.#isControlled;
    if (followsTrack && !this.isSame(whole, this.draft)) this.field.dispatch({ type: 'setValue', value: whole });
    return this.draft;
  }
}
