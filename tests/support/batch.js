import Papa from 'papaparse';
import { checkList } from '../../src/lists/check-list.ts';
import { listCsv } from '../../src/lists/export-list.ts';
import { readList } from '../../src/lists/files/read-list.ts';
import { plain } from './engine.js';

export function runTable(table, settings = {}) {
  const reports = [];
  const { summary, exported } = checkList(
    { table, units: 'in', bareLoads: 'assumed', appUrl: 'https://example.test/', ...settings },
    (report) => reports.push(report),
  );
  const rows = reports.flatMap(({ results }) => results);
  return { ...summary, exported, csv: listCsv(exported()), reports, rows };
}

export const run = (source, settings) => runTable(readList(source), settings);

/** Each row's link, without the ring on show, the version or the words of a doubt; or else its message. */
export const inputsOf = (source, settings) =>
  run(source, settings).rows.map(
    ({ link, message }) =>
      link?.replace(/^#\/design\?|(&shown=[^&]*)?&v=\d$/g, '').replace(/&doubt=[^&]*/, '&doubt') ??
      plain(message),
  );

export const statusesOf = (source, settings) => run(source, settings).rows.map(({ status }) => status);

export const exported = (source, settings) => Papa.parse(run(source, settings).csv.slice(1).trim()).data;
