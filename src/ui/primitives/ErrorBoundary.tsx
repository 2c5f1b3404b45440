import { Component, type ReactNode } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import { Notice } from './Notice.tsx';

/** As Chromium, Firefox, Safari and the bundler's loader of styles word it. */
const FAILED_TO_LOAD = /dynamically imported module|importing a module script|unable to preload/i;

/** The inputs live in the store and the address, outside what failed, so both ways back keep them. */
export class ErrorBoundary extends Component<{ what: string; children: ReactNode }, { problem?: string }> {
  override state: { problem?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { problem: messageOf(error) };
  }

  /** A browser remembers that a script failed to load, so only a reload fetches it again. That waits for the server. */
  private async retry() {
    if (!FAILED_TO_LOAD.test(this.state.problem ?? '')) return this.setState({ problem: undefined });
    const response = await fetch(location.href, { cache: 'no-store' }).catch(() => undefined);
    if (response?.ok) location.reload();
  }

  override render() {
    if (this.state.problem === undefined) return this.props.children;
    return (
      <Notice tone="fail" alert>
        <p>
          {this.props.what} could not be shown. Your inputs are kept.{' '}
          <span className="small">({this.state.problem})</span>
        </p>
        <button onClick={() => void this.retry()}>Try again</button>
        <button onClick={() => location.reload()}>Reload</button>
      </Notice>
    );
  }
}
