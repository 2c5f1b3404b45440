import { dxfFile } from '../../drawing/dxf-file.ts';
import { grooveDrawing } from '../../drawing/groove-drawing.ts';
import type { DrawingUnits } from '../../drawing/lettering.ts';
import { svgFile } from '../../drawing/svg-file.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import type { DesignWork } from '../../inputs/design-boxes.ts';
import { fileName } from '../../outputs/file-name.ts';
import { resultOf } from '../../outputs/result.ts';
import type { Units } from '../../quantities/units.ts';
import { download } from '../primitives/download.ts';

export type FileKind = 'svg' | 'dxf' | 'json';

interface Subject {
  assessment: Assessment;
  ring: RingResult;
  work: DesignWork;
  units: Units;
  drawingUnits: DrawingUnits;
  title: string;
}

export function downloadFile(kind: FileKind, subject: Subject): void {
  const { assessment, ring, work, units, drawingUnits, title } = subject;
  const name = fileName([ring.seat.part.number, kind === 'json' ? 'result' : 'groove', title], kind);
  if (kind === 'json') {
    return download(name, JSON.stringify(resultOf(assessment, work, units), null, 2), 'application/json');
  }
  const drawing = grooveDrawing(ring, {
    units: drawingUnits,
    detail: 'beside',
    trueLengths: kind === 'dxf',
    title,
  });
  if (kind === 'svg') return download(name, svgFile(drawing), 'image/svg+xml');
  download(name, dxfFile(drawing, drawingUnits), 'application/dxf');
}
