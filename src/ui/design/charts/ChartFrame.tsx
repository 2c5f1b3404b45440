import type { ReactNode } from 'react';

export interface Key {
  name: string;
  colour: string;
  dash?: string;
  width?: number;
}

interface Props {
  keys: Key[];
  /** The text equivalent, a line each. */
  text: string[];
  children: ReactNode;
}

export const AXIS = { stroke: 'var(--edge)', tickSize: 4 } as const;

export function ChartFrame({ keys, text, children }: Props) {
  return (
    <div className="chart">
      <div aria-hidden="true">
        {children}
        <div className="legend">
          {keys.map(({ name, colour, dash, width = 2 }) => (
            <span key={name} className="nowrap">
              <svg width={20} height={10}>
                <path d="M0 5h20" stroke={colour} strokeWidth={width} strokeDasharray={dash} />
              </svg>
              {name}
            </span>
          ))}
        </div>
      </div>
      <details>
        <summary>This chart in words</summary>
        <ul>
          {text.map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ul>
      </details>
    </div>
  );
}
