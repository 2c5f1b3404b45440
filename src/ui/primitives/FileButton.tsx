import type { ChangeEvent } from 'react';

export function FileButton({
  label,
  accept,
  onFile,
}: {
  label: string;
  accept: string;
  onFile: (file: File) => void;
}) {
  const onChange = ({ target }: ChangeEvent<HTMLInputElement>) => {
    const file = target.files?.[0];
    // Otherwise choosing the same file again, after correcting it, would do nothing.
    target.value = '';
    if (file) onFile(file);
  };
  return (
    <label className="button">
      {label}
      <input type="file" className="visually-hidden" accept={accept} onChange={onChange} />
    </label>
  );
}
