import { useMemo } from 'react';
import { capitalised } from '../../helpers/words.ts';
import { basisOf } from '../../engine/advice/rating-basis.ts';
import { catalogueOf } from '../../engine/advice/size-table.ts';
import { yieldStrength } from '../../engine/design/materials.ts';
import { standards, standardsOf } from '../../engine/standards/index.ts';
import { VERSIONS } from '../../engine/design/versions.ts';
import { figure } from '../../engine/figures/figures.ts';
import { readName } from '../../engine/names/read-name.ts';
import { catalogueCsv, filterRows, sortRows } from '../../outputs/catalogue-view.ts';
import { fileName } from '../../outputs/file-name.ts';
import { tablesForm } from '../../inputs/forms.ts';
import { printFigure } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { SelectField, TextField } from '../form/FormFields.tsx';
import { InputForm } from '../form/InputForm.tsx';
import { LinkWarning } from '../form/LinkWarning.tsx';
import { MaterialField } from '../form/MaterialFields.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { download } from '../primitives/download.ts';
import { PageContext, usePage } from '../form/use-page.ts';
import { SizeTable } from './SizeTable.tsx';
import './tables.css';

const STANDARD_OPTIONS = standards.map(
  ({ id, name, title }) => [id, `${capitalised(name)}, ${title}`] as const,
);
/** Released links that name no standard open on this one. */
const FIRST_SHOWN = standardsOf(VERSIONS[1])[0] ?? standards[0];
const ORDER_OPTIONS = [
  ['up', 'Rising'],
  ['down', 'Falling'],
] as const;

export default function TablesScreen() {
  const page = usePage(tablesForm);
  const { values, errors, actions } = page;
  const units = useUnits();
  const { material, filter, order = 'up' } = values ?? {};
  const standard = standards.find(({ id }) => id === values?.standard) ?? FIRST_SHOWN;
  const { columns, rows } = useMemo(() => catalogueOf(standard, material), [standard, material]);
  const sort = values?.sort ?? columns[0]?.id ?? '';
  const shown = sortRows(filter ? filterRows(rows, filter, units) : rows, sort, order);
  const [named] = filter ? readName(filter).parts : [];
  const shaftYield =
    printFigure(figure(yieldStrength({ material }), 'stress'), units) +
    (material?.bands && standard.side.id === 'shaft' ? ' or more, by size' : '');

  const sortBy = (column: string) =>
    actions.set({ sort: column, order: column === sort && order === 'up' ? 'down' : '' });
  const exportCsv = () =>
    download(
      fileName([standard.id, units], 'csv'),
      catalogueCsv(columns, shown, units, shaftYield, navigator.language),
      'text/csv',
    );
  return (
    <PageContext value={page}>
      <div className="stack">
        <InputForm label="Table choice" className="panel toolbar">
          <SelectField name="standard" options={STANDARD_OPTIONS} fallback={standard.id} />
          <TextField name="filter" placeholder="Size, “1/2 to 1” or part number" />
          <MaterialField />
          {errors.order && <SelectField name="order" options={ORDER_OPTIONS} />}
          {errors.sort && <TextField name="sort" />}
        </InputForm>
        <LinkWarning />
        {values && (
          <Panel
            title={`${standard.title}, ${standard.name}: ${shown.length} of ${rows.length} sizes`}
            aside={
              <button className="no-print" onClick={exportCsv}>
                Export CSV
              </button>
            }
          >
            <p className="muted small">
              Tap a figure for its grade and source, or a heading to sort. † is inferred. Capacities are for
              the part named, a sharp corner and a {standard.side.words.body} yield of {shaftYield}
              {standard.sizes[0]?.largest && ', on the least shaft'}.{' '}
              {basisOf({ standard, design: {} })?.join('')}
            </p>
            {shown.length ? (
              <SizeTable
                columns={columns}
                rows={shown}
                sort={sort}
                order={order}
                onSort={sortBy}
                material={material?.id}
              />
            ) : (
              <p role="status">
                No size of {standard.title} matches “{filter}”.{' '}
                {named && named.standard !== standard && (
                  <button onClick={() => actions.set({ standard: named.standard.id })}>
                    Look in {named.standard.title}
                  </button>
                )}
              </p>
            )}
          </Panel>
        )}
      </div>
    </PageContext>
  );
}
