import { memo, useState, type Ref } from 'react';
import { useController } from 'react-hook-form';
import { assumedUnit, converted } from '../../inputs/fields.ts';
import { wordsFor } from '../../inputs/form.ts';
import type { InputName } from '../../inputs/forms.ts';
import { unitLabel } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { usePageView } from './use-page.ts';

interface FieldProps {
  name: InputName;
  /** In place of the input's own. */
  hint?: string;
}

export function useField(name: InputName) {
  const { form, work, applied, inBore, origin, borrowed, actions } = usePageView();
  const { field: control, fieldState } = useController({ name });
  const field = form.fields[name];
  if (!field) throw new Error(`The form has no field ${name}.`);
  return {
    ...wordsFor(form, name, inBore),
    field,
    // A bearing's number shows in its own box while it is still being typed in the diameter's.
    text: (name === 'bearing' ? applied : work.inputs)[name] ?? '',
    /** What applies, which another box may have given. */
    applied: applied[name] ?? '',
    units: work.units,
    error: fieldState.error?.message,
    aside: origin === 'edited' && borrowed?.includes(name) ? 'from the example' : undefined,
    boxRef: control.ref,
    actions,
  };
}

export const idsFor = (name: string, hint?: string, error?: string) => ({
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

export function FieldNote({ name, hint, error }: { name: string; hint?: string; error?: string }) {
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

interface TextBoxProps extends TextOptions {
  label: string;
  value: string;
  error?: string;
  suffix?: string;
  filled?: string;
  boxRef: Ref<HTMLInputElement>;
  onType: (name: InputName, text: string) => void;
}

const TextBox = memo(function TextBox(props: TextBoxProps) {
  const { name, label, hint, error, suffix, placeholder, list, aside, value, filled, boxRef, onType } = props;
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
          ref={boxRef}
          name={name}
          placeholder={filled ?? placeholder}
          list={list}
          value={shown}
          onChange={({ target }) => {
            setEmptied(!target.value);
            onType(name, target.value);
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
}

/** Shows the unit that a bare number takes, or what a number in another unit comes to. */
export function TextField({ fill, ...options }: TextFieldProps) {
  const { field, label, hint, text, applied, units, error, aside, boxRef, actions } = useField(options.name);
  const display = useUnits();
  const isBare = /^[\d\s.,/-]*$/.test(text) || assumedUnit(field, text, units);
  // A bearing's number that is being typed as a diameter takes no unit.
  const isElsewhere = Boolean(text) && !applied;
  const filled = text ? undefined : fill;
  const equal = isElsewhere ? undefined : converted(field, text, units, display);
  const note = filled?.from ?? options.hint ?? hint;
  return (
    <TextBox
      {...options}
      placeholder={options.placeholder ?? field.placeholder}
      aside={aside ?? options.aside}
      label={label}
      error={error}
      value={text}
      filled={fill?.text}
      boxRef={boxRef}
      onType={actions.type}
      suffix={field.kind && isBare && !filled && !isElsewhere ? unitLabel(field.kind, units) : undefined}
      hint={equal ? `= ${equal}${note ? `. ${note}` : ''}` : note}
    />
  );
}

type Option = readonly [id: string, label: string, group?: string];

interface SelectProps extends FieldProps {
  options: readonly Option[];
  /** Shown while nothing is entered. */
  fallback?: string;
  /** In place of simply setting the input. */
  onChoose?: (id: string) => void;
}

export function SelectField({ name, options, fallback = '', onChoose, ...own }: SelectProps) {
  const { field, label, hint: declared, applied, units, error, aside, boxRef, actions } = useField(name);
  const hint = own.hint ?? declared;
  const value = applied ? (field.spell(applied, units) ?? applied) : fallback;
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
          ref={boxRef}
          onChange={({ target }) =>
            onChoose ? onChoose(target.value) : actions.set({ [name]: target.value })
          }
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
}

interface TickProps extends FieldProps {
  /** For a box that is ticked to turn its input off: its own words, and whether the input is on while not entered. */
  inverse?: { label: string; isOnByDefault: boolean };
}

export function TickField({ name, inverse }: TickProps) {
  const { field, label, hint, text, units, error, boxRef, actions } = useField(name);
  const isOn = text ? field.spell(text, units) === '1' : Boolean(inverse?.isOnByDefault);
  const ticked = inverse ? '0' : '1';
  return (
    <div className="field">
      <label className="tick">
        <input
          type="checkbox"
          ref={boxRef}
          checked={inverse ? !isOn : isOn}
          onChange={({ target }) => actions.set({ [name]: target.checked ? ticked : '' })}
          {...idsFor(name, hint, error)}
        />
        {inverse?.label ?? label}
      </label>
      <FieldNote name={name} hint={hint} error={error} />
    </div>
  );
}
