import { memo, useState, type ReactNode } from 'react';
import { assumedUnit, converted, fieldLabel } from '../../formats/fields.ts';
import { unitLabel } from '../../quantities/print.ts';
import { useInputs } from './InputForm.tsx';

interface FieldProps {
  name: string;
  hint?: string;
}

function useField(name: string) {
  const { page, register, change } = useInputs();
  const field = page.form.fields[name];
  if (!field) throw new Error(`The form has no field ${name}.`);
  const text = page.texts[name] ?? '';
  return {
    field,
    label: fieldLabel(page.form, name, page.texts),
    text,
    units: page.units,
    error: page.errors[name],
    register,
    change,
  };
}

const idsFor = (name: string, hint?: string, error?: string) => ({
  id: `field-${name}`,
  'aria-invalid': error ? true : undefined,
  'aria-describedby': (error ?? hint) ? `note-${name}` : undefined,
});

function FieldNote({ name, hint, error }: FieldProps & { error?: string }) {
  if (error)
    return (
      <p key="error" id={`note-${name}`} className="field-error" role="alert">
        {error}
      </p>
    );
  return hint ? (
    <p id={`note-${name}`} className="field-hint">
      {hint}
    </p>
  ) : null;
}

type TextBoxProps = FieldProps &
  Pick<ReturnType<typeof useField>, 'register' | 'error'> & {
    label: string;
    suffix?: string;
    placeholder?: string;
    list?: string;
  };

const TextBox = memo(function TextBox({
  name,
  label,
  hint,
  error,
  suffix,
  placeholder,
  list,
  register,
}: TextBoxProps) {
  return (
    <div className="field">
      <label htmlFor={`field-${name}`}>{label}</label>
      <div className="field-box" data-suffix={suffix}>
        {/* A numeric keypad has no slash and no letters, so it could type neither a fraction nor a unit. */}
        <input
          type="text"
          inputMode="text"
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          placeholder={placeholder}
          list={list}
          {...idsFor(name, hint, error)}
          {...register(name)}
        />
        {suffix && <span className="field-suffix">{suffix}</span>}
      </div>
      <FieldNote name={name} hint={hint} error={error} />
    </div>
  );
});

/** Shows the unit that a bare number takes, or what a number in another unit comes to. */
export function TextField({
  name,
  hint,
  placeholder,
  list,
}: FieldProps & { placeholder?: string; list?: string }) {
  const { field, label, text, units, error, register } = useField(name);
  const bare = field.kind && (/^[\d\s.,/-]*$/.test(text) || assumedUnit(field, text, units));
  const suffix = field.kind && bare ? unitLabel(field.kind, units) : undefined;
  const equal = converted(field, text, units);
  const shared = { name, error, placeholder, list, register };
  return (
    <TextBox
      {...shared}
      label={label}
      suffix={suffix}
      hint={equal ? `= ${equal}${hint ? `. ${hint}` : ''}` : hint}
    />
  );
}

interface SelectProps extends FieldProps {
  options: readonly (readonly [id: string, label: string])[];
  /** Shown while nothing is entered. */
  fallback?: string;
}

type SelectBoxProps = SelectProps &
  Pick<ReturnType<typeof useField>, 'change' | 'error'> & { label: string; value: string };

const SelectBox = memo(function SelectBox({
  name,
  label,
  hint,
  error,
  options,
  value,
  change,
}: SelectBoxProps) {
  return (
    <div className="field">
      <label htmlFor={`field-${name}`}>{label}</label>
      <select
        value={value}
        onChange={(event) => change(name, event.target.value)}
        {...idsFor(name, hint, error)}
      >
        {!options.some(([id]) => id === value) && <option>{value}</option>}
        {options.map(([id, text]) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
      </select>
      <FieldNote name={name} hint={hint} error={error} />
    </div>
  );
});

export function SelectField({ fallback = '', ...props }: SelectProps) {
  const { field, label, text, units, error, change } = useField(props.name);
  const value = text ? (field.spell(text, units) ?? text) : fallback;
  return <SelectBox {...props} label={label} value={value} error={error} change={change} />;
}

export function TickField({ name }: FieldProps) {
  const { field, label, text, units, error, change } = useField(name);
  return (
    <div className="field">
      <label className="tick">
        <input
          type="checkbox"
          checked={field.spell(text, units) === '1'}
          onChange={(event) => change(name, event.target.checked ? '1' : '')}
          {...idsFor(name, undefined, error)}
        />
        {label}
      </label>
      <FieldNote name={name} error={error} />
    </div>
  );
}

const EMPTY_FOLD = '0 false';

/** Rare inputs, folded away. It opens by itself when it holds a value or an error, so none acts unseen. */
export function Fold({ title, names, children }: { title: string; names: string[]; children: ReactNode }) {
  const { texts, errors } = useInputs().page;
  const entered = names.filter((name) => texts[name]).length;
  const contents = `${entered} ${names.some((name) => errors[name])}`;
  const [fold, setFold] = useState({ open: false, contents: EMPTY_FOLD });
  if (contents !== fold.contents) setFold({ open: fold.open || contents !== EMPTY_FOLD, contents });
  return (
    <details
      className="fold"
      open={fold.open}
      onToggle={({ currentTarget: { open } }) => setFold({ open, contents })}
    >
      <summary>
        {title}
        {entered > 0 && <span className="muted small">{entered} set</span>}
      </summary>
      {fold.open && <div className="stack tight">{children}</div>}
    </details>
  );
}
