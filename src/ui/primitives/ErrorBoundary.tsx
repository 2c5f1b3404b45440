import { Component, type ReactNode } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import { Notice } from './Notice.tsx';

/** The inputs live in the store and the address, outside what failed, so both ways back keep them. */
export class ErrorBoundary extends Component<{ what: string; children: ReactNode }, { problem?: string }> {
  override state: { problem?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { problem: messageOf(error) };
  }

  override render() {
    if (this.state.problem === undefined) return this.props.children;
    return (
      <Notice tone="fail" alert>
        <p>
          {this.props.what} could not be shown. Your inputs are kept.{' '}
          <span className="small">({this.state.problem})</span>
        </p>
        <button onClick={() => this.setState({ problem: undefined })}>Try again</button>
        <button onClick={() => location.reload()}>Reload</button>
      </Notice>
    );
  }
}
