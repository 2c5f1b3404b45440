import { createContext, use, useCallback, useLayoutEffect, useState, type ReactNode } from 'react';
import { createFormControl, type UseFormRegister } from 'react-hook-form';
import type { Texts } from '../../formats/fields.ts';
import { edit, pageOf } from '../../state/store.ts';
import type { PageView } from './use-page.ts';

interface Inputs {
  page: PageView;
  register: UseFormRegister<Texts>;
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

/** react-hook-form holds the text boxes; the store is told of each edit, and is what a link or a button changes. */
export function InputForm({ page, label, className = 'panel stack tight', sideEffects, children }: Props) {
  const { form, texts } = page;
  const [{ register, subscribe, getValues, setValue }] = useState(() =>
    createFormControl<Texts>({ defaultValues: texts }),
  );
  const change = useCallback(
    (key: string, text: string) =>
      edit(form, { ...sideEffects?.(key, pageOf(form).texts, text), [key]: text }),
    [form, sideEffects],
  );
  useLayoutEffect(
    () =>
      subscribe({
        formState: { values: true },
        callback: ({ type, name, values }) => {
          if (type === 'change' && name) change(name, values[name] ?? '');
        },
      }),
    [subscribe, change],
  );
  useLayoutEffect(() => {
    for (const key of Object.keys(form.fields)) {
      if ((getValues(key) ?? '') !== (texts[key] ?? '')) setValue(key, texts[key] ?? '');
    }
  }, [form, texts, getValues, setValue]);
  return (
    <form
      className={`${className} no-print`}
      aria-label={label}
      noValidate
      onSubmit={(event) => event.preventDefault()}
    >
      <InputsContext value={{ page, register, change }}>{children}</InputsContext>
    </form>
  );
}
