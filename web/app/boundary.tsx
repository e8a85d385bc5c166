import { Component, type ReactNode } from "react";
import { DeadEnd } from "../ui/dead-end.tsx";

type Props = { path: string; children: ReactNode };
type State = { path?: string; error?: Error };

/** Keeps a failed screen from becoming a blank page. Going to another screen clears it. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  static getDerivedStateFromProps({ path }: Props, state: State): State | null {
    return path === state.path ? null : { path, error: state.path === undefined ? state.error : undefined };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    const reload = (
      <button type="button" className="button button-strong" onClick={() => location.reload()}>
        Reload
      </button>
    );
    return (
      <DeadEnd title="This screen did not open" action={reload}>
        {this.state.error.message} Your records are untouched.
      </DeadEnd>
    );
  }
}
