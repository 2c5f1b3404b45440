import { useEffect, useState } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import {
  batchForm,
  hasList,
  LONGEST_EDITABLE,
  PASTED_LIST,
  type BatchKey,
  type BatchWork,
} from '../../inputs/batch-form.ts';
import { withoutLoadAnswers } from '../../inputs/column-choices.ts';
import { newWork, withoutBlanks, type Texts } from '../../inputs/work.ts';
import { checkListSize } from '../../lists/files/limits.ts';
import { app } from '../../state/app.ts';
import { keepList, keptList, takeReleasedList, type ReleasedList } from '../../state/kept-lists.ts';
import type { PageView } from '../form/use-page.ts';

type BatchPage = PageView<typeof batchForm.fields>;

/** Lists were first kept under this version of the rules. */
const RELEASED_LIST_VERSION = 2;

async function adopt(
  { contents, name = PASTED_LIST, sheet }: ReleasedList,
  actions: BatchPage['actions'],
): Promise<boolean> {
  const kept = typeof contents === 'string' ? undefined : keepList(contents);
  const source = typeof contents === 'string' ? { rows: contents } : { list: kept?.id, file: name, sheet };
  const { work } = app.pageOf(batchForm);
  // Beside another list its own units are not known. Pounds are the greater load, so they cannot give a wrong pass.
  if (hasList(work)) actions.keepAsEarlier(newWork(source, 'in', RELEASED_LIST_VERSION));
  else
    actions.change((held) => ({
      ...held,
      inputs: withoutBlanks({ ...held.inputs, ...source }),
      version: RELEASED_LIST_VERSION,
    }));
  return kept?.stored ?? true;
}

/** A new list is of the newest version. It keeps the settings of the one before, as a corrected file would need them. */
function withSource(work: BatchWork, source: Texts<BatchKey>) {
  const { material, decimal, columns, bareLoads, file } = work.inputs;
  // How one file writes its loads is no evidence for another's.
  const isSameFile = !hasList(work) || (file !== undefined && file !== PASTED_LIST && file === source.file);
  const answers = isSameFile ? { decimal, columns, bareLoads } : { columns: withoutLoadAnswers(columns) };
  return newWork({ material, ...answers, ...source }, work.units);
}

/** The list that the page's work names, and the ways to put another in its place. */
export function useList({ work, actions }: BatchPage) {
  const { list: id, rows } = work.inputs;
  const [found, setFound] = useState<{ id: string; bytes?: Blob }>();
  const [problem, setProblem] = useState<string>();
  useEffect(() => void takeReleasedList((list) => adopt(list, actions)), [actions]);
  useEffect(() => {
    let isCurrent = true;
    if (id) void keptList(id).then((bytes) => isCurrent && setFound({ id, bytes }));
    return () => void (isCurrent = false);
  }, [id]);

  /** The file is read at once, so that a later change to it on the disk cannot disturb the check. */
  async function openFile(file: File): Promise<void> {
    try {
      checkListSize(file.size);
      const { id: list } = keepList(await file.arrayBuffer());
      actions.replaceList(withSource(work, { list, file: file.name.slice(0, 255) }));
      setProblem(undefined);
    } catch (error) {
      setProblem(`“${file.name}” was not opened. ${messageOf(error)}`);
    }
  }

  function replaceText(text: string, settings?: Texts<BatchKey>): void {
    setProblem(undefined);
    if (text.length > LONGEST_EDITABLE) void openFile(new File([text], PASTED_LIST));
    else actions.replaceList(withSource(work, { rows: text, ...settings }));
  }

  /** Typing in the empty box starts a new list in place of an open file, but a stray space does not. */
  function type(text: string): void {
    if (!id && text.length <= LONGEST_EDITABLE) actions.type('rows', text);
    else if (text.trim()) replaceText(text);
  }

  const kept = found?.id === id ? found : undefined;
  return {
    source: id ? kept?.bytes : rows,
    isMissing: Boolean(id && kept && !kept.bytes),
    problem,
    openFile,
    replaceText,
    type,
  };
}
