import type { designFields } from '../../inputs/design-fields.ts';
import { usePageView } from '../form/use-page.ts';

/** The design that this part of the screen stands in. */
export const useDesign = usePageView<typeof designFields>;
