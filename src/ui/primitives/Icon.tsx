const CIRCLE = 'M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16';
const TRIANGLE = 'M10 2.5 18.5 17h-17zM10 8v4M10 14.4v.1';

/** Each status has its own outline, so that none relies on colour. */
const PATHS = {
  pass: `${CIRCLE}M6.2 10.3l2.6 2.6 5-5.5`,
  fail: 'M6.7 2h6.6L18 6.7v6.6L13.3 18H6.7L2 13.3V6.7zM7 7l6 6M13 7l-6 6',
  unrated: TRIANGLE,
  caution: TRIANGLE,
  idle: `${CIRCLE}M6.5 10h7`,
  info: `${CIRCLE}M10 9.3v4.5M10 6.4v.1`,
  save: 'M5 2.5h10v15l-5-4-5 4z',
  share: 'M10 12.5v-10M6.5 6 10 2.5 13.5 6M4 10v7.5h12V10',
  print: 'M6 7V2.5h8V7M6 14H2.5V7h15v7H14M6 11.5h8v6H6z',
};

export type Tone = 'pass' | 'fail' | 'unrated' | 'caution' | 'idle' | 'info';

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.7}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
