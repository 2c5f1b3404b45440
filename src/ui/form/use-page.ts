import { useMemo } from 'react';
import type { Field, Form } from '../../inputs/fields.ts';
import { BLANK_PAGE, useApp, useUnits } from '../../state/store.ts';

/** A screen's inputs, read. There are no `values` while an input is wrong or a damaged link is unconfirmed. */
export function usePage<F extends Record<string, Field>>(form: Form<F>) {
  const page = useApp((state) => state.pages[form.route]) ?? BLANK_PAGE;
  const units = useUnits();
  return useMemo(() => {
    const { values, errors } = form.read(page.texts, units);
    return { ...page, form, units, errors, values: page.warnings.length ? undefined : values };
  }, [form, page, units]);
}

export type PageView<F extends Record<string, Field> = Record<string, Field>> = ReturnType<typeof usePage<F>>;
