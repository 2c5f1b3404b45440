import { byTable } from '../ratings/by-table.ts';
import { circlipRules } from '../ratings/circlip.ts';
import { SIDES } from '../catalogue/side.ts';
import { toleranced } from '../catalogue/sizes.ts';
import { dinCirclip, seegerClause } from './din-standard.ts';
import type { Standard } from './standard.ts';

const clause = seegerClause(472);

export const din472: Standard = {
  ...dinCirclip(472),
  name: 'internal metric',
  side: SIDES.bore,
  outsideSize: (size) => toleranced(size, 'free_dia'),
  ratings: byTable({
    ...circlipRules,
    clause,
    speed: { clause, exempt: 'Spin presses the ring into its groove.' },
  }),
};
