/** A short mark that differs when the texts do (FNV-1a). */
export function fingerprint(texts: string[]): string {
  let hash = 0x811c9dc5;
  for (const text of texts) {
    for (const character of `${text}\n`) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}
