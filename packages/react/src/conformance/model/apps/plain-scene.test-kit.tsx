import { useInsertionEffect, useReducer, type ReactNode } from 'react';
import { EXPORTS } from '../../samples.test-kit.ts';
import { entriesOf } from '../reader.test-kit.ts';
import { Pacer } from './pace.test-kit.ts';
import { REFUSED } from './policies.test-kit.ts';
import { Scene } from './scene.test-kit.tsx';

function App({ draw, onCommit }) {
  const [, render] = useReducer((count) => count + 1, 0);
  useInsertionEffect(() => onCommit(render));
  return draw();
}

/** A plain `<form>`, in an app that holds the value in its state. With the pace `uncontrolled`, it holds none. */
export class PlainScene extends Scene {
  readonly keepsDrafts = false;
  readonly #isControlled = this.setup.pace !== 'uncontrolled';
  readonly waysToGive = this.#isControlled ? ['setState'] : [];
  #state = this.defaultValue;
  /** The state of the last render, which is what a submit handler finds. */
  #rendered: unknown;
  #render: () => void;
  #pacer = new Pacer(this.setup.pace, (answer) => answer !== REFUSED && this.#store(answer));

  get held(): unknown {
    return this.#isControlled ? this.#rendered : undefined;
  }

  override get owesAnswer(): boolean {
    return this.#pacer.isBusy;
  }

  render(): void {
    this.#render();
  }

  give(value: unknown): void {
    this.#pacer.cancel();
    this.#store(value);
  }

  protected drawApp(): ReactNode {
    const onCommit = (render) => void ([this.#render, this.#rendered] = [render, this.#state]);
    return <App draw={() => this.#drawForm()} onCommit={onCommit} />;
  }

  #store(value: unknown): void {
    if (Object.is(value, this.#state)) return;
    this.#state = value;
    this.render();
  }

  #onChange = (value: unknown, details): void => this.#pacer.tell(this.hear(value, details));

  #onSubmit = (event): void => {
    event.preventDefault();
    const { reader } = this;
    const sent = entriesOf(this.form, this.subject);
    this.events.submits.push({ ...this.look(), sent, carries: (value) => reader.carries(sent, value) });
  };

  #drawForm(): ReactNode {
    const Field = this.subject.standIn ?? EXPORTS[this.subject.exportName];
    const ownership = this.#isControlled && { value: this.#state, onChange: this.#onChange };
    return (
      <form onSubmit={this.#onSubmit}>
        <button type="submit">Send</button>
        {this.isMounted && <Field defaultValue={this.defaultValue} {...ownership} {...this.fieldProps()} />}
      </form>
    );
  }
}
