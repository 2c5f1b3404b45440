import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../ui/primitives/theme.css';
import '../ui/primitives/controls.css';
import '../ui/form/fields.css';
import '../ui/primitives/layout.css';
import { followAddressBar } from './address-bar.ts';
import { App } from './App.tsx';
import { startOfflineSupport } from './offline.ts';

const AFTER_FIRST_RESULT_MS = 300;

followAddressBar();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// Downloading the rest of the app can wait for the first result.
addEventListener('load', () => setTimeout(startOfflineSupport, AFTER_FIRST_RESULT_MS));
