import { byTable } from '../ratings/by-table.ts';
import { circlipRules, releaseSpeed } from '../ratings/circlip.ts';
import { SIDES } from '../catalogue/side.ts';
import { dinCirclip, seegerClause } from './din-standard.ts';
import type { Standard } from './standard.ts';

export const din471: Standard = {
  ...dinCirclip(471),
  name: 'plain metric',
  side: SIDES.shaft,
  ratings: byTable({ ...circlipRules, clause: seegerClause(471), speed: releaseSpeed }),
};
