import type { Side } from '../../engine/catalogue/side.ts';
import type { Group } from '../../engine/design/declaration.ts';
import { declarationOf, keysWhere, type DesignKey } from '../../engine/design/inputs.ts';
import type { Standard } from '../../engine/standards/standard.ts';
import { capitalised } from '../../helpers/words.ts';
import { keysOfOtherSide } from '../../inputs/design-fields.ts';
import { DeclaredField } from '../form/DeclaredField.tsx';
import { Fold } from '../form/Fold.tsx';
import { besideBearing, STACK_WIDTHS } from './SeatInputs.tsx';
import { useDesign } from './use-design.ts';

interface Props {
  side: Side;
  standard?: Standard;
  /** Whether the retained part is one, by its own box or as the stack's last part. */
  bearing: boolean;
}

const foldsFor = ({ side, bearing }: Props): { group: Group; title: string; intro?: string }[] => [
  {
    group: 'part',
    title: 'Retained part',
    intro: `The corner is where the part meets the ring. ${bearing ? 'A measured radius overrules the bearing’s.' : 'Leave it blank if it is sharp.'}`,
  },
  { group: 'dynamic', title: 'Speed, shock' },
  {
    group: 'shaft',
    title: 'Torque, bending',
    intro:
      'What the shaft carries at the groove. A steady torque is checked for yield alone; an amplitude or a moment, for fatigue too.',
  },
  {
    group: 'stack',
    title: 'Stack, room',
    intro:
      'The stack is everything that the ring retains, except a support washer. List its parts, or give its two widths.',
  },
  { group: 'body', title: `${capitalised(side.words.body)} details` },
  { group: 'service', title: 'Service, safety factors' },
  { group: 'title', title: 'Title block' },
];

/** The inputs that most designs do without, each in the fold that its declaration names. */
export function RareInputs(props: Props) {
  const { side, standard } = props;
  const { work, applied } = useDesign();
  /** It has no use just now. One that a link brought still needs its box, so that it can be emptied. */
  const isIdle = (key: DesignKey) => {
    const { onlyWith } = declarationOf(key);
    const isOverruled = onlyWith
      ? onlyWith !== applied.takeUpBy
      : applied.stack && STACK_WIDTHS.includes(key);
    return isOverruled && !work.inputs[key] && work.typedIn !== key;
  };
  const elsewhere: readonly DesignKey[] = [
    ...keysOfOtherSide(side.id),
    ...(applied.bearing ? besideBearing(applied) : []),
  ];
  return foldsFor(props).map(({ group, title, intro }) => {
    const names = keysWhere((declared) => declared.group === group).filter(
      (key) => !elsewhere.includes(key) && !isIdle(key),
    );
    // A tick ends its fold, after the boxes that it qualifies.
    names.sort((a, b) => Number(declarationOf(a).type === 'flag') - Number(declarationOf(b).type === 'flag'));
    return (
      names.length > 0 && (
        <Fold key={group} title={title} names={names}>
          {intro && <p className="field-hint">{intro}</p>}
          <div className="field-grid">
            {names.map((name) => (
              <div key={name} className={declarationOf(name).half && 'half'}>
                <DeclaredField name={name} standard={standard} />
              </div>
            ))}
          </div>
        </Fold>
      )
    );
  });
}
