import { createContext, use, useCallback, type ReactNode } from 'react';
import type { Texts } from '../../inputs/fields.ts';
import { edit, pageOf } from '../../state/store.ts';
import type { PageView } from './use-page.ts';

interface Inputs {
  page: PageView;

  change: (key: string, text: string) => void;
}

const InputsContext = createContext<Inputs | undefined>(undefined);

export function useInputs(): Inputs {
  const inputs = use(InputsContext);
  if (!inputs) throw new Error('A field must stand inside an InputForm.');
  return inputs;
}

interface Props {
  page: PageView;
  label: string;
  className?: string;
  /** Other inputs that an edit of `key` must change with it. */
  sideEffects?: (key: string, texts: Texts, text: string) => Texts;
  children: ReactNode;
}

export function InputForm({ page, label, className = 'panel stack tight', sideEffects, children }: Props) {
  const { form } = page;
  const change = useCallback(
    (key: string, text: string) =>
      edit(form, { ...sideEffects?.(key, pageOf(form).texts, text), [key]: text }),
    [form, sideEffects],
  );
  return (
    <form
      className={`${className} no-print`}
      aria-label={label}
      noValidate
      onSubmit={(event) => event.preventDefault()}
    >
      <InputsContext value={{ page, change }}>{children}</InputsContext>
    </form>
  );
}
