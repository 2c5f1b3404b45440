import type { SheetChoice } from '../../lists/files/read-list.ts';

interface Props {
  sheets: SheetChoice['sheets'];
  value?: string;
  onChange: (sheet: string) => void;
}

export function SheetField({ sheets, value = '', onChange }: Props) {
  return (
    <div className="field">
      <label htmlFor="sheet">Sheet</label>
      <select id="sheet" value={value} onChange={(event) => onChange(event.target.value)}>
        {!value && <option value="">Choose…</option>}
        {sheets.map(({ name, hidden }) => (
          <option key={name} value={name}>
            {hidden ? `${name} (hidden)` : name}
          </option>
        ))}
      </select>
    </div>
  );
}
