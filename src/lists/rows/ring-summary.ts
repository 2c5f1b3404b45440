import { cautionsOn } from '../../engine/advice/cautions.ts';
import { verdictSentence } from '../../engine/advice/sentences.ts';
import { CHECKS } from '../../engine/checks/check.ts';
import type { Limits } from '../../engine/figures/figures.ts';
import { isLoaded, type RingResult } from '../../engine/select/assess-ring.ts';
import { dagger, printLimits, printNumber, say } from '../../quantities/print.ts';
import type { Units } from '../../quantities/units.ts';
import type { Answer, RowStatus } from './row-result.ts';

function rowStatus(ring: RingResult): RowStatus {
  const { verdict, unratedSize } = ring;
  if (verdict === 'fail' || verdict === 'unrated') return verdict;
  if (unratedSize) return 'unrated';
  return verdict && isLoaded(ring) ? verdict : 'no load';
}

const rests = (limits?: Limits) => limits && (dagger(limits.min) || dagger(limits.max));

/** Enough to tell whether two versions answer alike. */
export const verdictOf = (ring: RingResult): Answer => ({
  status: rowStatus(ring),
  part: ring.seat.part.name,
  number: ring.seat.part.number,
  message: '',
});

/** A checked ring, as the text of a row. */
export function summarise(ring: RingResult, units: Units): Answer {
  const { seat, groove, governing } = ring;
  const location = ring.location?.machinable ? ring.location : undefined;
  const play = location?.outcome === 'end play' ? location.gap : undefined;
  const inferred = [
    governing?.margin && dagger(governing.margin) && 'margin',
    rests(groove.diameter) && 'groove diameter',
    rests(groove.width) && 'groove width',
    rests(location) && 'L',
    rests(play) && 'end play',
    dagger(groove.edgeMargin) && 'edge margin',
  ].filter((name): name is string => Boolean(name));
  return {
    status: rowStatus(ring),
    part: seat.part.name,
    number: seat.part.number,
    message:
      (seat.design.bearing ? `Bearing ${seat.design.bearing.name}. ` : '') +
      say(verdictSentence(ring), units),
    cautions:
      cautionsOn(ring)
        .map((text) => say(text, units))
        .join(' ') || undefined,
    [seat.side.keys.diameter]: printNumber(seat.S, units),
    governing: governing && CHECKS[governing.id].title,
    margin: governing?.margin && printNumber(governing.margin, units),
    diameter: printLimits(groove.diameter, units),
    width: printLimits(groove.width, units),
    location: location && printLimits(location, units),
    endPlay: play && {
      min: play.min.value ? printNumber(play.min, units) : '0',
      max: printNumber(play.max, units),
    },
    edgeMargin: printNumber(groove.edgeMargin, units),
    inferred,
  };
}
