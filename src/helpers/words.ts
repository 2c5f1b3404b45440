export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const uncapitalised = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);

/** "a, b and c". */
export const inWords = (items: readonly string[], joiner = 'and') =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} ${joiner} ${items.at(-1)}` : items.join('');
