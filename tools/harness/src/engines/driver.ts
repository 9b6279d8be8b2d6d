import type { RawKey } from '../vitest/commands.ts';

/** A source of the WebDriver Actions API, which the classic protocol and BiDi share. */
export interface ActionSource {
  type: 'key' | 'pointer' | 'wheel';
  id: string;
  actions: Record<string, unknown>[];
}

/** A running browser with one page. */
export interface Driver {
  open(url: string): Promise<void>;
  /** Takes focus back from the browser's own controls, where Tab or F6 may have left it. */
  focusPage(): Promise<void>;
  perform(source: ActionSource): Promise<void>;
  /** Gives the result of an expression in the top page, awaited and passed as JSON. */
  evaluate<T>(expression: string): Promise<T>;
  /** Sets the text of an IME composition, and with `confirm` ends it. */
  compose(text: string, confirm: boolean): Promise<void>;
  /** Presses a key of any layout. */
  sendKey(key: RawKey): Promise<void>;
}
