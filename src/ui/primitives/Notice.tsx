import type { ReactNode } from 'react';
import { Icon, type Tone } from './Icon.tsx';

export function Notice({ tone, alert, children }: { tone: Tone; alert?: boolean; children: ReactNode }) {
  return (
    <div className={`notice tone-${tone}`} role={alert ? 'alert' : undefined}>
      <Icon name={tone} />
      <div>{children}</div>
    </div>
  );
}
