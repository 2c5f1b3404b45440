import { lazy } from 'react';
import { DEFAULT_SHIM_STEP } from '../../engine/checks/shims.ts';
import { declarationOf, type DesignKey } from '../../engine/design/inputs.ts';
import { VERSIONS } from '../../engine/design/versions.ts';
import { length } from '../../engine/figures/figures.ts';
import type { Standard } from '../../engine/standards/standard.ts';
import { printNumber } from '../../quantities/print.ts';
import { OnDemand } from '../primitives/OnDemand.tsx';
import { SelectField, TextField, TickField } from './FormFields.tsx';
import { usePageView } from './use-page.ts';

const StackField = lazy(() => import('./StackField.tsx'));

interface Props {
  name: DesignKey;
  /** Of the ring on show, on which some defaults depend. */
  standard?: Standard;
}

const OWN_RATINGS_ONLY = "Use the standards' own ratings only";

/** The box that an input's declaration asks for. An empty one shows the default of the work's version and ring. */
export function DeclaredField({ name, standard }: Props) {
  const { version, units } = usePageView().work;
  const rules = VERSIONS[version];
  const declared = declarationOf(name);
  if (declared.type === 'stack')
    return (
      <OnDemand what="The stack’s parts">
        <StackField />
      </OnDemand>
    );
  if (declared.type === 'flag') {
    const inverse =
      name === 'estimates' ? { label: OWN_RATINGS_ONLY, isOnByDefault: rules.estimates } : undefined;
    return <TickField name={name} inverse={inverse} />;
  }
  if (declared.type === 'choice') {
    const { options, unset, fallback } = declared;
    const none = unset ? [['', unset] as const] : [];
    return <SelectField name={name} options={[...none, ...Object.entries(options)]} fallback={fallback} />;
  }
  const factor = (value?: number) => (value ? `${value} by default` : 'The family’s own');
  const defaults: Partial<Record<DesignKey, string>> = {
    machiningTol: printNumber(length(rules.machiningTol[standard?.system ?? units]), units),
    shimStep: printNumber(length(DEFAULT_SHIM_STEP[standard?.system ?? units]), units),
    deviations: units === 'in' ? '+0/-.002' : '+0/-0.1',
    ringFactor: factor(standard?.ratings.factors.ring),
    grooveFactor: factor(standard?.ratings.factors.groove),
  };
  return <TextField name={name} placeholder={defaults[name]} />;
}
