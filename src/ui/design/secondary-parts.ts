// The entry to the chunk that holds what the first verdict and groove drawing do not need.
export { MarginPlot } from './charts/MarginPlot.tsx';
export { Further } from './Further.tsx';
export { Outputs } from './Outputs.tsx';
export { Remedies } from './Remedies.tsx';
export { RingView } from './RingView.tsx';
export { StackWindow } from './StackWindow.tsx';
export { Working } from './Working.tsx';
export { UnitSlip } from './UnitSlip.tsx';
export { RingPicture } from '../common/RingPicture.tsx';
export { ShaftChoice } from '../common/ShaftChoice.tsx';
export { RareInputs } from './RareInputs.tsx';
export { OwnUnitsOffer } from '../common/OwnUnitsOffer.tsx';
