import Papa from 'papaparse';
import { checkList } from '../../src/formats/batch/check-list.ts';
import { plain } from './engine.js';

export function run(source, settings = {}) {
  const reports = [];
  const summary = checkList({ source, units: 'in', appUrl: 'https://example.test/', ...settings }, (report) =>
    reports.push(report),
  );
  return { ...summary, reports, rows: reports.flatMap(({ results }) => results) };
}

export const inputsOf = (source, settings) =>
  run(source, settings).rows.map(
    ({ link, message }) => link?.replace(/^#\/design\?|&v=1$/g, '') ?? plain(message),
  );

export const statusesOf = (source, settings) => run(source, settings).rows.map(({ status }) => status);

export const exported = (source, settings) => Papa.parse(run(source, settings).csv.slice(1).trim()).data;
