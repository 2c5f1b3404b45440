// What the DXF library writes wrongly, or not at all.
import {
  Hatch,
  HatchPredefinedPatterns,
  LinearDimension,
  type Dxfier,
  type HatchBoundaryPaths,
} from '@tarikjabiri/dxf';

/** Of LibreCAD's ANSI31 at scale 1. It rules a hatch from name and scale; others read the line that is written. */
const NAMED_PITCH = Math.SQRT2;

/** Section lines. The library's own are turned without their offset, in a pattern that all files share. */
export class SectionHatch extends Hatch {
  private readonly ruling: { angle: number; pitch: number };

  /** `angle` is in degrees, anticlockwise from the x axis. */
  constructor(boundary: HatchBoundaryPaths, ruling: SectionHatch['ruling'], layerName: string) {
    super(boundary, { name: HatchPredefinedPatterns.ANSI31 }, { layerName });
    this.ruling = ruling;
  }

  protected override dxfyChild(dx: Dxfier): void {
    const { angle, pitch } = this.ruling;
    const radians = (angle * Math.PI) / 180;
    dx.point3d({ x: 0, y: 0, z: 0 });
    dx.point3d({ x: 0, y: 0, z: 1 }, 200);
    dx.name(HatchPredefinedPatterns.ANSI31);
    dx.push(70, 0); // Not solid
    dx.push(71, 0); // Not associative
    dx.push(91, this.boundaryPath.length);
    this.boundaryPath.dxfy(dx);
    dx.push(75, 1); // Outermost area only
    dx.push(76, 1); // A predefined pattern
    dx.push(52, angle - 45);
    dx.push(41, pitch / NAMED_PITCH);
    dx.push(77, 0); // Not crossed
    dx.push(78, 1); // One family of lines: its angle, base point, and offset to the next line
    dx.push(53, angle);
    dx.push(43, 0);
    dx.push(44, 0);
    dx.push(45, -pitch * Math.sin(radians));
    dx.push(46, pitch * Math.cos(radians));
    dx.push(79, 0); // No dashes
    dx.push(98, 0); // No seed points
  }
}

const OWNS_BLOCK = 32;
const LABEL_PLACED = 128;

/** A dimension whose label stays where the drawing put it. */
export class PlacedDimension extends LinearDimension {
  protected override dxfyChild(dx: Dxfier): void {
    this.dimensionType |= OWNS_BLOCK | LABEL_PLACED;
    super.dxfyChild(dx);
  }
}
