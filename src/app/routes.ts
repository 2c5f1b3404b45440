import { lazy, type ComponentType } from 'react';
import { DesignScreen } from '../ui/design/DesignScreen.tsx';
import { SaveButton } from '../ui/design/SaveButton.tsx';
import { loadReport } from '../ui/report/report-loader.ts';

export interface Route {
  path: string;
  title: string;
  Screen: ComponentType;
  /** The screen's own button in the header. */
  Tool?: ComponentType;
  beforePrint?: () => Promise<void>;
}

export const ROUTES: Route[] = [
  { path: 'design', title: 'Design', Screen: DesignScreen, Tool: SaveButton, beforePrint: loadReport },
  { path: 'find', title: 'Find', Screen: lazy(() => import('../ui/find/FindScreen.tsx')) },
  { path: 'inspect', title: 'Inspect', Screen: lazy(() => import('../ui/inspect/InspectScreen.tsx')) },
  { path: 'tables', title: 'Tables', Screen: lazy(() => import('../ui/tables/TablesScreen.tsx')) },
  { path: 'batch', title: 'Batch', Screen: lazy(() => import('../ui/batch/BatchScreen.tsx')) },
  { path: 'saved', title: 'Saved', Screen: lazy(() => import('../ui/saved/SavedScreen.tsx')) },
];
