import { Suspense, useEffect } from 'react';
import { useApp, warnOfStorage } from '../state/app.ts';
import { DaggerDialog } from '../ui/primitives/Dagger.tsx';
import { ErrorBoundary } from '../ui/primitives/ErrorBoundary.tsx';
import { Notice } from '../ui/primitives/Notice.tsx';
import { Footer } from './Footer.tsx';
import { Header } from './Header.tsx';
import { useOffline } from './offline.ts';
import { ROUTES } from './routes.ts';
import './shell.css';

function Notices() {
  const storageProblem = useApp((state) => state.storageProblem);
  const acceptUpdate = useOffline((state) => state.acceptUpdate);
  return (
    <div className="app-notices no-print" aria-live="polite">
      {acceptUpdate && (
        <Notice tone="info">
          <p>A new version of Ringseat is ready. Updating keeps your inputs.</p>
          <button onClick={acceptUpdate}>Update now</button>
          <button onClick={() => useOffline.setState({ acceptUpdate: undefined })}>Later</button>
        </Notice>
      )}
      {storageProblem && (
        <Notice tone="caution">
          <p>{storageProblem}</p>
          <button onClick={() => warnOfStorage(undefined)}>Dismiss</button>
        </Notice>
      )}
    </div>
  );
}

export function App() {
  const path = useApp((state) => state.route);
  const route = ROUTES.find((entry) => entry.path === path);
  useEffect(() => {
    document.title = route ? `${route.title} · Ringseat` : 'Ringseat';
    scrollTo(0, 0);
  }, [route]);

  return (
    <>
      <Header route={route} />
      <main id="main" tabIndex={-1}>
        <h1 className="visually-hidden">{route?.title ?? 'Unknown link'}</h1>
        <Notices />
        <ErrorBoundary key={path} what="This screen">
          <Suspense>
            {route ? (
              <route.Screen />
            ) : (
              <Notice tone="fail" alert>
                <p>
                  The link names no screen of Ringseat (“{path.slice(0, 40)}”). It may be cut off, or from a
                  newer version.
                </p>
                <a className="button" href="#/design">
                  Go to Design
                </a>
              </Notice>
            )}
          </Suspense>
        </ErrorBoundary>
      </main>
      <Footer />
      <DaggerDialog />
    </>
  );
}
