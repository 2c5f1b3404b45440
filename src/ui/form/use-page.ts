import { createContext, use, useEffect, useMemo } from 'react';
import { edited } from '../../inputs/edit.ts';
import { appliedInputs, type Fields, type Form, type KeyOf } from '../../inputs/form.ts';
import type { Texts } from '../../inputs/work.ts';
import type { Units } from '../../quantities/units.ts';
import { app, useApp } from '../../state/app.ts';
import type { Page } from '../../state/page.ts';

/** A screen's work, read, with what may be done to it. There are no `values` while an input is wrong or a damaged link is unconfirmed. */
export function usePage<F extends Fields>(form: Form<F>) {
  const page = (useApp((state) => state.pages[form.route]) ?? app.pageOf(form)) as Page<KeyOf<F>>;
  const { work, warnings } = page;
  const actions = useMemo(() => {
    const own = app.actionsFor(form);
    return { ...own, set: (changes: Texts<KeyOf<F>>) => own.change((held) => edited(form, held, changes)) };
  }, [form]);
  const read = useMemo(
    () => ({
      ...form.read(work),
      applied: appliedInputs(form, work),
      inBore: form.isInBore?.(work) ?? false,
    }),
    [form, work],
  );
  return useMemo(
    () => ({ ...page, ...read, form, actions, values: warnings.length ? undefined : read.values }),
    [page, read, form, actions, warnings],
  );
}

export type PageView<F extends Fields = Fields> = ReturnType<typeof usePage<F>>;

/** A screen provides its page here, and its parts edit whichever they stand in. */
export const PageContext = createContext<unknown>(undefined);

export function usePageView<F extends Fields = Fields>(): PageView<F> {
  const page = use(PageContext);
  if (!page) throw new Error('This part must stand inside a screen that provides its page.');
  return page as PageView<F>;
}

/** Has the display follow a system that only the screen can work out. */
export function useFollowedSystem(follow: (system: Units) => void, system: Units | undefined): void {
  useEffect(() => system && follow(system), [follow, system]);
}
