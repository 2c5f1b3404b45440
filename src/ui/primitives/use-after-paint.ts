import { useEffect } from 'react';

/** Runs `action` once the first frame is on screen, so that it cannot hold that frame up. */
export function useAfterPaint(action: () => unknown): void {
  useEffect(() => void requestAnimationFrame(() => setTimeout(action)), [action]);
}
