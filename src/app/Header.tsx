import { lazy, useState } from 'react';
import { app, useUnits } from '../state/app.ts';
import { OnDemand } from '../ui/primitives/OnDemand.tsx';
import { Icon } from '../ui/primitives/Icon.tsx';
import { Segmented } from '../ui/primitives/Segmented.tsx';
import { ROUTES, type Route } from './routes.ts';

const ShareDialog = lazy(() => import('./ShareDialog.tsx'));

export function Header({ route }: { route?: Route }) {
  const units = useUnits();
  const [sharing, setSharing] = useState(false);
  const printPage = async () => {
    await route?.beforePrint?.();
    print();
  };
  return (
    <header className="app-header no-print">
      <button className="skip-link" onClick={() => document.getElementById('main')?.focus()}>
        Skip to content
      </button>
      <span className="brand">
        <img src="icon.svg" alt="" width={26} height={26} />
        Ringseat
      </span>
      <nav aria-label="Screens">
        {ROUTES.map(({ path, title }) => (
          <a
            key={path}
            href={`#/${path}`}
            aria-current={path === route?.path ? 'page' : undefined}
            onClick={(event) => path === route?.path && event.preventDefault()}
          >
            {title}
          </a>
        ))}
      </nav>
      <div className="header-tools">
        <Segmented
          label="Display units"
          options={{ in: 'in', mm: 'mm' }}
          value={units}
          onChange={app.pickUnits}
        />
        {route?.Tool && <route.Tool />}
        <button onClick={() => setSharing(true)}>
          <Icon name="share" />
          <span>Share</span>
        </button>
        <button onClick={() => void printPage()}>
          <Icon name="print" />
          <span>Print</span>
        </button>
      </div>
      {sharing && (
        <OnDemand what="Share">
          <ShareDialog onClose={() => setSharing(false)} />
        </OnDemand>
      )}
    </header>
  );
}
