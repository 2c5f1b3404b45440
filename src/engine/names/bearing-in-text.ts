import { looksLikeBearing, readBearing } from './bearing-name.ts';

const LONGEST = 200;

export const saysBearing = (text: string) => /bearing|lager/i.test(text);

/** Stricter than `bearingIn` about bare numbers, for text that is mostly about something else. */
export const mayNameBearing = (text: string) =>
  saysBearing(text) || /\b(6\d{3}|6\d\d-?(ZZ|2[RZ])|R\d)/i.test(text);

/** The bearing that free text names, or why a number that looks like one is not known. */
export function bearingIn(text: string): ReturnType<typeof readBearing> | undefined {
  if (text.length > LONGEST) return undefined;
  const whole = readBearing(text);
  if (whole.error === undefined) return whole;
  const said = saysBearing(text);
  // DIN 625 is the bearings' own standard, and three bare digits may be thousandths of an inch.
  const words = text
    .replace(/\b(DIN|ISO) ?\d+(-\d)?/gi, '')
    .split(/[\s,;()]+/)
    .filter((word) => /^(6|R\d)/i.test(word) && looksLikeBearing(word) && (said || !/^\d{3}$/.test(word)));
  const readings = words.map(readBearing);
  const known = readings.find(({ error }) => error === undefined);
  return known ?? (said || text.trim() === words[0] ? (readings[0] ?? whole) : undefined);
}
