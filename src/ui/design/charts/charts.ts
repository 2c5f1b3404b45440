// The entry to the chunk that holds Recharts.
import './chart-frame.css';

export { CornerChart, SizeChart, YieldChart } from './SweepCharts.tsx';
