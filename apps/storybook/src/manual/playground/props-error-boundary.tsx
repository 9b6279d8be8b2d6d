import { Component, type ReactNode } from 'react';

interface Props {
  /** When these change, the children are tried again. */
  args: object;
  children: ReactNode;
}

interface State {
  args: object;
  message?: string;
}

/** Shows what a field throws for a bad prop, such as an unknown currency, until a control changes. */
export class PropsErrorBoundary extends Component<Props, State> {
  override state: State = { args: this.props.args };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  static getDerivedStateFromProps({ args }: Props, state: State): State | null {
    return args === state.args ? null : { args, message: undefined };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <div role="alert">
        <strong>The field cannot use these props. Change or reset them in Controls.</strong>
        <p>{this.state.message}</p>
      </div>
    );
  }
}
