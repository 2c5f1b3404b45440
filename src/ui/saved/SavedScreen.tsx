import { useRef, useState, type MouseEvent } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import { checkDesignsFileSize, readDesignsFile, writeDesignsFile } from '../../persistence/designs-file.ts';
import { isSavedJob, LONGEST_NAME, type Saved } from '../../persistence/saved-design.ts';
import {
  deleteEntry,
  importDesigns,
  renameDesign,
  saveDesign,
  undoDelete,
  type Entry,
} from '../../state/saved-designs.ts';
import { FileButton } from '../primitives/FileButton.tsx';
import { NameDialog } from '../primitives/NameDialog.tsx';
import { Notice } from '../primitives/Notice.tsx';
import { OpenLink } from '../form/OpenLink.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { download } from '../primitives/download.ts';
import { DraftRow, SavedRow, UnreadableRow } from './SavedRow.tsx';
import { StartJob } from './StartJob.tsx';
import { StorageWarning } from './StorageWarning.tsx';
import { useEntries } from './use-entries.ts';
import './saved.css';

const PAGE = 100;
/** The next row moves under the finger, so a second tap this soon was meant for the row that has gone. */
const DOUBLE_TAP_MS = 500;
const FINGER_PX = 24;
const COPY = ' (copy)';

const designsCount = (count: number) => `${count} ${count === 1 ? 'design' : 'designs'}`;

const wordsIn = (saved: Saved) =>
  isSavedJob(saved)
    ? [
        ...Object.values(saved.title),
        ...saved.grooves.flatMap(({ name, design }) => [name, ...Object.values(design.inputs)]),
      ]
    : Object.values(saved.inputs);

const matches = (saved: Saved, search: string) => {
  const text = [saved.name, ...wordsIn(saved)].join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
};

export default function SavedScreen() {
  const { entries, problem, refresh } = useEntries();
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const [outcome, setOutcome] = useState<{ failed?: boolean; text: string }>();
  const [deleted, setDeleted] = useState<Entry[]>([]);
  const [renaming, setRenaming] = useState<Entry>();
  const [ticked, setTicked] = useState<string[]>([]);

  const lastTap = useRef({ time: -Infinity, x: 0, y: 0 });
  const ignoreDoubleTap = (event: MouseEvent) => {
    const { timeStamp: time, clientX: x, clientY: y, detail } = event;
    const last = lastTap.current;
    // A key press has no `detail`, and moves nothing under a finger.
    if (detail && time - last.time < DOUBLE_TAP_MS && Math.hypot(x - last.x, y - last.y) < FINGER_PX) {
      event.preventDefault();
      event.stopPropagation();
    }
    if ((event.target as HTMLElement).closest('[data-deletes]')) lastTap.current = { time, x, y };
  };

  const attempt = async (action: () => unknown) => {
    setOutcome(undefined);
    try {
      await action();
    } catch (error) {
      setOutcome({ failed: true, text: messageOf(error) });
    }
    refresh();
  };
  const importFile = async (file: File) => {
    try {
      checkDesignsFileSize(file.size);
      const { designs, skipped } = readDesignsFile(new Uint8Array(await file.arrayBuffer()));
      const added = importDesigns(designs);
      const held = designs.length > added ? ` ${designs.length - added} already here.` : '';
      const left = skipped.length ? ` ${skipped.length} not imported: ${skipped.slice(0, 5).join(' ')}` : '';
      setOutcome({ failed: skipped.length > 0, text: `Imported ${designsCount(added)}.${held}${left}` });
    } catch (error) {
      throw new Error(`Nothing was imported. ${messageOf(error)}`, { cause: error });
    }
  };
  const remove = (entry: Entry) =>
    void attempt(() => {
      deleteEntry(entry);
      setDeleted([...deleted, entry]);
    });
  const undo = (entry: Entry) =>
    void attempt(() => {
      undoDelete(entry);
      setDeleted(deleted.slice(0, -1));
    });
  const duplicate = (design: Saved) =>
    void attempt(() =>
      saveDesign({ ...design, name: design.name.slice(0, LONGEST_NAME - COPY.length) + COPY }),
    );

  const designs = entries.flatMap(({ record }) => record ?? []);
  const shown = entries.filter(({ record }) => !record || matches(record, search));
  const singles = new Map(
    entries.flatMap(({ key, record }) => (record && !isSavedJob(record) ? [[key, record] as const] : [])),
  );
  const canStartJob = singles.size > 1;
  const tick = (key: string) => (isTicked: boolean) =>
    setTicked(isTicked ? [...ticked, key] : ticked.filter((other) => other !== key));
  const lastDeleted = deleted.at(-1);
  const exportAll = () => download('ringseat-designs.json', writeDesignsFile(designs), 'application/json');
  const tools = (
    <div className="row no-print">
      <FileButton
        label="Import"
        accept=".json,application/json"
        onFile={(file) => void attempt(() => importFile(file))}
      />
      <button disabled={!designs.length} onClick={exportAll}>
        Export all
      </button>
    </div>
  );
  return (
    <Panel title={`${designsCount(designs.length)} on this device`} aside={tools} className="saved">
      {problem ? (
        <Notice tone="fail" alert>
          <p>{problem}</p>
        </Notice>
      ) : (
        <StorageWarning count={designs.length} onBackup={exportAll} />
      )}
      <div className="stack tight" aria-live="polite">
        {outcome && (
          <Notice tone={outcome.failed ? 'fail' : 'info'} alert={outcome.failed}>
            <p>{outcome.text}</p>
          </Notice>
        )}
        {lastDeleted && (
          <Notice tone="info">
            <p>Deleted {lastDeleted.record ? `“${lastDeleted.record.name}”` : 'an entry'}.</p>
            <button autoFocus onClick={() => undo(lastDeleted)}>
              Undo
            </button>
          </Notice>
        )}
      </div>
      {entries.length > 0 && (
        <input
          type="search"
          aria-label="Search saved designs"
          placeholder="Search names and inputs"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      {canStartJob && <StartJob ticked={ticked.flatMap((key) => singles.get(key) ?? [])} />}
      <ul className="plain-list" onClickCapture={ignoreDoubleTap}>
        {shown
          .slice(0, limit)
          .map((entry) =>
            entry.record ? (
              <SavedRow
                key={entry.key}
                design={entry.record}
                isTicked={ticked.includes(entry.key)}
                onTick={canStartJob ? tick(entry.key) : undefined}
                onRename={() => setRenaming(entry)}
                onDuplicate={duplicate}
                onDelete={() => remove(entry)}
              />
            ) : entry.draft ? (
              <DraftRow key={entry.key} {...entry.draft} onDelete={() => remove(entry)} />
            ) : (
              <UnreadableRow key={entry.key} entry={entry} onDelete={() => remove(entry)} />
            ),
          )}
      </ul>
      {shown.length > limit && <button onClick={() => setLimit(limit + PAGE)}>Show more</button>}
      {!shown.length && !problem && (
        <p>
          {entries.length
            ? 'No saved design matches.'
            : 'Nothing is saved yet. On the Design screen, choose “Save design”.'}
        </p>
      )}
      <p className="muted small">
        Designs stay in this browser. On an iPad, Safari and the Home Screen app each have their own: to move
        designs, export them from one and import them in the other.
      </p>
      <OpenLink />
      {renaming?.record && (
        <NameDialog
          title="Rename"
          suggestion={renaming.record.name}
          onName={(name) => {
            renameDesign(renaming.key, name);
            refresh();
          }}
          onClose={() => setRenaming(undefined)}
        />
      )}
    </Panel>
  );
}
