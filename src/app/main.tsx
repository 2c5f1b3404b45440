import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../ui/common/theme.css';
import '../ui/common/controls.css';
import '../ui/common/fields.css';
import '../ui/common/layout.css';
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
