import { useStore } from 'zustand';
import { thisTab } from './browser.ts';
import { createApp, displayIn, type AppState } from './store.ts';

/** This tab's app, for the screens. */
export const app = createApp(thisTab());

export const useApp = <T>(select: (state: AppState) => T) => useStore(app.store, select);

export const useUnits = () => useApp(displayIn);

export const appUrl = () => location.href.replace(/[?#].*/, '');

export const warnOfStorage = (storageProblem: string | undefined) => app.store.setState({ storageProblem });
