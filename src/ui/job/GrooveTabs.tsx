import { memo, useEffect, useRef, type KeyboardEvent } from 'react';
import type { GrooveStatus } from '../../outputs/result-types.ts';
import { Status } from '../primitives/Status.tsx';
import { STANDINGS } from './standing.ts';

interface TabProps {
  index: number;
  name: string;
  /** Absent while a damaged link is unconfirmed. */
  status?: GrooveStatus;
  isShown: boolean;
  onShow: (index: number) => void;
}

const Tab = memo(function Tab({ index, name, status, isShown, onShow }: TabProps) {
  return (
    <button
      role="tab"
      id={`groove-tab-${index}`}
      aria-selected={isShown}
      aria-controls="groove-on-show"
      tabIndex={isShown ? 0 : -1}
      onClick={() => onShow(index)}
    >
      <span className="groove-name">{name}</span> {status && <Status {...STANDINGS[status]} />}
    </button>
  );
});

interface Props {
  tabs: Pick<TabProps, 'name' | 'status'>[];
  shown: number;
  onShow: (index: number) => void;
}

export function GrooveTabs({ tabs, shown, onShow }: Props) {
  const list = useRef<HTMLDivElement>(null);
  const { length } = tabs;
  // Not `scrollIntoView`, which would move the page too.
  useEffect(() => {
    const [strip, tab] = [list.current, list.current?.children[shown]];
    if (strip && tab instanceof HTMLElement)
      strip.scrollLeft = tab.offsetLeft - (strip.clientWidth - tab.offsetWidth) / 2;
  }, [shown, length]);

  const onKeyDown = (event: KeyboardEvent) => {
    const targets = { ArrowLeft: shown + length - 1, ArrowRight: shown + 1, Home: 0, End: length - 1 };
    const target = (targets as Partial<Record<string, number>>)[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    onShow(target % length);
    document.getElementById(`groove-tab-${target % length}`)?.focus();
  };
  return (
    <div ref={list} className="groove-tabs" role="tablist" aria-label="Grooves" onKeyDown={onKeyDown}>
      {tabs.map((tab, index) => (
        <Tab key={index} {...tab} index={index} isShown={index === shown} onShow={onShow} />
      ))}
    </div>
  );
}
