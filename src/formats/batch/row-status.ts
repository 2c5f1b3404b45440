/** A row that names no ring. It is counted and exported, but has no verdict. */
export const isSkipped = ({ status }: { status: string }) => status === 'skipped';

export const count = (value: number) => value.toLocaleString('en-US');

export const tally = (rows: number, status: string) =>
  `${count(rows)} ${status}${rows > 1 && (status === 'question' || status === 'error') ? 's' : ''}`;

/** The diameter that a ring was checked on, and which side that is. */
export const seatText = ({ shaft, housing }: { shaft?: string; housing?: string }) =>
  housing ? `${housing} bore` : shaft && `${shaft} shaft`;
