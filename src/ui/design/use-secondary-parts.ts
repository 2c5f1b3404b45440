import { create } from 'zustand';
import { useAfterPaint } from '../primitives/use-after-paint.ts';

type Parts = typeof import('./secondary-parts.ts');

const useLoaded = create<{ parts?: Parts; failure?: Error }>(() => ({}));

function load(): void {
  import('./secondary-parts.ts').then(
    (parts) => useLoaded.setState({ parts }),
    (failure: Error) => useLoaded.setState({ failure }),
  );
}

/** Undefined for a moment after the first result. Unlike `lazy`, this shows them as soon as they arrive. */
export function useSecondaryParts() {
  useAfterPaint(load);
  return useLoaded();
}
