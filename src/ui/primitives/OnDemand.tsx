import { Suspense, type ReactNode } from 'react';
import { ErrorBoundary } from './ErrorBoundary.tsx';

/** Around a lazy component, so that the rest of the screen neither waits for it nor fails with it. */
export const OnDemand = ({ what, children }: { what: string; children: ReactNode }) => (
  <ErrorBoundary what={what}>
    <Suspense>{children}</Suspense>
  </ErrorBoundary>
);
