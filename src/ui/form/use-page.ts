import { useMemo, useEffect } from 'react';
import type { Field, Form } from '../../inputs/fields.ts';
import { loadLookups } from '../../state/lookups.ts';
import { BLANK_PAGE, useApp, useUnits } from '../../state/store.ts';

/** A screen's inputs, read. There are no `values` while an input is wrong or a damaged link is unconfirmed. */
export function usePage<F extends Record<string, Field>>(form: Form<F>) {
  const page = useApp((state) => state.pages[form.route]) ?? BLANK_PAGE;
  const units = useUnits();
  const lookups = useApp((state) => state.lookups);
  const view = useMemo(() => {
    const { values, errors, pending } = form.read(page.texts, units);
    const waiting = pending && (lookups ?? 'loading');
    return { ...page, form, units, errors, waiting, values: page.warnings.length ? undefined : values };
  }, [form, page, units, lookups]);
  const loading = view.waiting === 'loading';
  useEffect(() => (loading ? loadLookups() : undefined), [loading]);
  return view;
}

export type PageView<F extends Record<string, Field> = Record<string, Field>> = ReturnType<typeof usePage<F>>;
