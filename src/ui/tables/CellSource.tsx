import { capitalised } from '../../helpers/words.ts';
import type { CatalogueCell, CatalogueColumn, CatalogueRow } from '../../engine/advice/size-table.ts';
import { printCell, unitLabel } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { Dialog } from '../primitives/Dialog.tsx';
import { Facts } from '../primitives/Figures.tsx';

const GRADES: Record<CatalogueCell['grade'], string> = {
  sheet: 'Sheet: read from a copy of the standard.',
  published: 'Published: a maker’s or handbook’s figure for the same ring or blank.',
  inferred: 'Inferred: derived by a rule, not read from the standard.',
  calculated: 'Calculated from the standard’s rule.',
};

interface Props {
  row: CatalogueRow;
  column: CatalogueColumn;
  /** The columns that give this one's tolerances. */
  tolerances: CatalogueColumn[];
  onClose: () => void;
}

export function CellSource({ row, column, tolerances, onClose }: Props) {
  const units = useUnits();
  const facts = ({ id, label, kind }: CatalogueColumn) => {
    const cell = row.cells[id];
    if (!cell) return <p key={id}>No source gives this figure.</p>;
    const lines = [
      {
        label: id === column.id ? 'Figure' : label,
        text: [`${printCell(cell.figure, units)} ${unitLabel(kind, units)}`],
      },
      { label: 'Grade', text: [GRADES[cell.grade]] },
      { label: cell.grade === 'inferred' ? 'Rule' : 'Source', text: [cell.origin] },
      ...(cell.warning ? [{ label: 'Warning', text: [`${capitalised(cell.warning)}.`] }] : []),
    ];
    return <Facts key={id} lines={lines} />;
  };
  return (
    <Dialog title={`${column.label} of ${row.part.name}`} onClose={onClose}>
      {[column, ...(row.cells[column.id] ? tolerances : [])].map(facts)}
    </Dialog>
  );
}
