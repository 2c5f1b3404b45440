import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect, type ReactNode } from 'react';
import { FormProvider, useForm, type Resolver } from 'react-hook-form';
import { boxesSchema, type Form } from '../../inputs/form.ts';
import type { Texts, Work } from '../../inputs/work.ts';
import { usePageView } from './use-page.ts';

interface Props {
  label: string;
  className?: string;
  children: ReactNode;
}

const resolver: Resolver<Texts, { form: Form; work: Work }> = (_, context, options) => {
  const { form, work } = context as NonNullable<typeof context>;
  return zodResolver(boxesSchema(form, work))(work.inputs, context, options);
};

/** The store is the only writer. The form takes its values from there, and gives each box its error. */
export function InputForm({ label, className = 'panel stack tight', children }: Props) {
  const { form, work, actions } = usePageView();
  const methods = useForm({
    values: work.inputs,
    context: { form, work },
    resolver,
    resetOptions: { keepErrors: true },
  });
  const { trigger } = methods;
  // One input can put another in the wrong, so all are validated after any change.
  useEffect(() => void trigger(), [trigger, work]);
  return (
    <form
      className={`${className} no-print`}
      aria-label={label}
      noValidate
      onSubmit={(event) => event.preventDefault()}
      onBlur={actions.leaveBox}
    >
      <FormProvider {...methods}>{children}</FormProvider>
    </form>
  );
}
