import { memo, useState } from 'react';
import { assumedUnit, converted, fieldLabel } from '../../inputs/fields.ts';
import { unitLabel } from '../../quantities/print.ts';
import { useInputs } from './InputForm.tsx';

interface FieldProps {
  name: string;
  hint?: string;
}

function useField(name: string) {
  const { page, change } = useInputs();
  const field = page.form.fields[name];
  if (!field) throw new Error(`The form has no field ${name}.`);
  const text = page.texts[name] ?? '';
  return {
    field,
    label: fieldLabel(page.form, name, page.texts),
    text,
    units: page.units,
    error: page.errors[name],
    aside: page.origin === 'edited' && page.borrowed?.includes(name) ? 'from the example' : undefined,
    change,
  };
}

const idsFor = (name: string, hint?: string, error?: string) => ({
  id: `field-${name}`,
  'aria-invalid': error ? true : undefined,
  'aria-describedby': (error ?? hint) ? `note-${name}` : undefined,
});

function FieldLabel({ name, label, aside }: { name: string; label: string; aside?: string }) {
  return (
    <div className="field-label">
      <label htmlFor={`field-${name}`}>{label}</label>
      {aside && <span className="field-aside">{aside}</span>}
    </div>
  );
}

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

interface TextOptions extends FieldProps {
  placeholder?: string;
  list?: string;
  /** A few words beside the label. */
  aside?: string;
}

type TextBoxProps = TextOptions &
  Pick<ReturnType<typeof useField>, 'change' | 'error'> & {
    label: string;
    value: string;
    suffix?: string;
    filled?: string;
  };

const TextBox = memo(function TextBox(props: TextBoxProps) {
  const { name, label, hint, error, suffix, placeholder, list, aside, value, filled, change } = props;
  // A filled box that the user has just emptied must stay empty while they type in it.
  const [emptied, setEmptied] = useState(false);
  const shown = value || (emptied ? '' : (filled ?? ''));
  return (
    <div className="field">
      <FieldLabel name={name} label={label} aside={aside} />
      <div className="field-box" data-suffix={suffix} data-filled={!value && filled ? '' : undefined}>
        {/* A numeric keypad has no slash and no letters, so it could type neither a fraction nor a unit. */}
        <input
          type="text"
          inputMode="text"
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          name={name}
          placeholder={filled ?? placeholder}
          list={list}
          value={shown}
          onChange={({ target }) => {
            setEmptied(!target.value);
            change(name, target.value);
          }}
          onBlur={() => setEmptied(false)}
          {...idsFor(name, hint, error)}
        />
        {suffix && <span className="field-suffix">{suffix}</span>}
      </div>
      <FieldNote name={name} hint={hint} error={error} />
    </div>
  );
});

interface TextFieldProps extends TextOptions {
  /** What stands in the box until the user types there, and where that came from. */
  fill?: { text: string; from: string };
  /** In place of the page's own text and way of changing it. */
  override?: { text?: string; change: TextBoxProps['change'] };
}

/** Shows the unit that a bare number takes, or what a number in another unit comes to. */
export function TextField({ hint, fill, override, ...options }: TextFieldProps) {
  const { field, label, text, units, error, aside, change } = useField(options.name);
  const bare = /^[\d\s.,/-]*$/.test(text) || assumedUnit(field, text, units);
  const filled = text ? undefined : fill;
  const equal = converted(field, text, units);
  const note = filled?.from ?? hint;
  return (
    <TextBox
      {...options}
      aside={aside ?? options.aside}
      label={label}
      error={error}
      value={override?.text ?? text}
      filled={fill?.text}
      change={override?.change ?? change}
      suffix={field.kind && bare && !filled && !override?.text ? unitLabel(field.kind, units) : undefined}
      hint={equal ? `= ${equal}${note ? `. ${note}` : ''}` : note}
    />
  );
}

type Option = readonly [id: string, label: string, group?: string];

interface SelectProps extends FieldProps {
  options: readonly Option[];
  /** Shown while nothing is entered. */
  fallback?: string;
}

type SelectBoxProps = SelectProps &
  Pick<ReturnType<typeof useField>, 'change' | 'error' | 'aside'> & { label: string; value: string };

const SelectBox = memo(function SelectBox({
  name,
  label,
  aside,
  hint,
  error,
  options,
  value,
  change,
}: SelectBoxProps) {
  const chosen = options.find(([id]) => id === value);
  const listed = (within?: string) =>
    options.map(
      ([id, text, group]) =>
        group === within && (
          <option key={id} value={id}>
            {text}
          </option>
        ),
    );
  return (
    <div className="field">
      <FieldLabel name={name} label={label} aside={aside} />
      <div className="select-box">
        {/* A select cannot wrap its text, so the choice is written behind it. */}
        <span aria-hidden="true" data-text={chosen?.[1] ?? value} />
        <select
          value={value}
          onChange={(event) => change(name, event.target.value)}
          {...idsFor(name, hint, error)}
        >
          {!chosen && <option>{value}</option>}
          {[...new Set(options.map(([, , group]) => group))].map((group) =>
            group ? (
              <optgroup key={group} label={group}>
                {listed(group)}
              </optgroup>
            ) : (
              listed()
            ),
          )}
        </select>
      </div>
      <FieldNote name={name} hint={hint} error={error} />
    </div>
  );
});

export function SelectField({ fallback = '', ...props }: SelectProps) {
  const { field, label, text, units, error, aside, change } = useField(props.name);
  const value = text ? (field.spell(text, units) ?? text) : fallback;
  return <SelectBox {...props} label={label} aside={aside} value={value} error={error} change={change} />;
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
