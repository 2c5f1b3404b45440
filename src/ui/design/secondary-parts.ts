// The entry to the chunk that holds what the first verdict and groove drawing do not need.
export { MarginPlot } from '../ring/MarginPlot.tsx';
export { MoreDetails } from './MoreDetails.tsx';
export { Outputs } from './Outputs.tsx';
export { Remedies } from './Remedies.tsx';
export { RingView } from './RingView.tsx';
export { StackWindow } from './StackWindow.tsx';
export { Working } from './Working.tsx';
export { UnitSlip } from './UnitSlip.tsx';
export { RingPicture } from '../ring/RingPicture.tsx';
export { ShaftChoice } from '../ring/ShaftChoice.tsx';
export { RareInputs } from './RareInputs.tsx';
export { OwnUnitsOffer } from '../ring/OwnUnitsOffer.tsx';
