import { inferencesOf, type Figure, type Inference, type Limits, type Phrase } from '../figures/figures.ts';
import type { Step } from '../figures/terms.ts';

export type Status = 'pass' | 'fail' | 'unrated' | 'idle';

/** `title` heads a row; `subject` stands in a sentence. */
export const CHECKS = {
  'ring-thrust': { title: 'Ring thrust', subject: 'the ring' },
  'groove-thrust': { title: 'Groove thrust', subject: 'the groove wall' },
  rotation: { title: 'Part turning', subject: 'the turning part' },
  'ring-impact': { title: 'Ring impact', subject: 'impact on the ring' },
  'groove-impact': { title: 'Groove impact', subject: 'impact on the groove' },
  'ring-vibration': { title: 'Ring vibration', subject: 'vibration on the ring' },
  'groove-vibration': { title: 'Groove vibration', subject: 'vibration on the groove' },
  speed: { title: 'Speed', subject: 'speed' },
  'net-section': { title: 'Section at groove', subject: 'the section at the groove' },
  combined: { title: 'Combined load', subject: 'the sum of the loads' },
  'shaft-yield': { title: 'Shaft yield', subject: 'the shaft’s yield strength' },
  'shaft-fatigue': { title: 'Shaft fatigue', subject: 'the shaft’s fatigue strength' },
  size: { title: 'Size', subject: 'the size' },
  'edge-margin': { title: 'Edge margin', subject: 'the edge margin' },
  corner: { title: 'Part corner', subject: 'the corner' },
  clearance: { title: 'Clearance', subject: 'clearance' },
  environment: { title: 'Environment', subject: 'the environment' },
  'groove-location': { title: 'Groove location', subject: 'the groove location' },
  'bearing-clearance': { title: 'Bearing clearance', subject: 'clearance to the bearing' },
  'open-question': { title: 'Open question', subject: 'an open question' },
  bore: { title: 'Wall behind groove', subject: 'the wall behind the groove' },
} as const;

export type CheckId = keyof typeof CHECKS;

export interface Check {
  id: CheckId;
  group: 'load' | 'fit';
  status: Status;
  clause: string;
  demand?: Figure;
  capacity?: Figure;
  /** Absent when the demand is zero. */
  margin?: Figure;
  worst?: { capacity: Figure; margin?: Figure };
  /** Of a check with no capacity: what the rule requires. */
  requirement?: Phrase;
  limits?: Limits;
  /** The last steps of the working; `workingOf` unfolds the rest. */
  results: readonly Step[];
  note?: Phrase;
  inferred: readonly Inference[];
}

type FitFindings = Pick<Check, 'clause' | 'demand' | 'requirement' | 'limits' | 'note'> & {
  results?: readonly Step[];
  /** The figures that the status rests on, where there are no `results`. */
  basis?: readonly Pick<Figure, 'inferred'>[];
};

export function fitCheck(id: CheckId, status: Status, findings: FitFindings): Check {
  const { clause, demand, requirement, limits, note, results = [], basis } = findings;
  const inferred = inferencesOf(basis ?? results);
  return { id, group: 'fit', status, clause, demand, requirement, limits, note, results, inferred };
}

export const statusOf = (holds: boolean): Status => (holds ? 'pass' : 'fail');

export const needsAttention = ({ status }: Check) => status === 'fail' || status === 'unrated';

/** A margin of 1 or more beside an unrated check would read as a pass, so it is not shown. */
export const marginsShown = ({ status, margin, worst }: Check): Pick<Check, 'margin' | 'worst'> =>
  status === 'unrated' && (margin?.value ?? 1) >= 1 ? {} : { margin, worst };

/** The estimates that a check rests on. */
export const estimatesIn = ({ inferred }: Pick<Check, 'inferred'>) =>
  inferred.filter(({ estimate }) => estimate);

export const OUTSIDE_STANDARDS = 'Outside the ring standards';
