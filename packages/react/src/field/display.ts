import type { FieldProps } from './props.ts';

type ValidateOn = FieldProps<unknown>['validateOn'];

/** Decides when a field shows what it knows of its value. */
export class Display {
  shown = false;
  /** Edited since the last commit. */
  editing = false;

  /** `complaining`: an error or a warning was on show before this edit. */
  edit(validateOn: ValidateOn = 'auto', complaining: boolean): void {
    // A fresh edit of a good value starts in silence. Under `auto`, mending an error is followed to its end.
    this.shown = validateOn === 'change' || complaining || (validateOn === 'auto' && this.editing && this.shown);
    this.editing = true;
  }

  commit(validateOn: ValidateOn, submit: boolean): void {
    this.shown ||= submit || validateOn !== 'submit';
    this.editing = false;
  }
}
