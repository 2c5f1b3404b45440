// The entry to the chunk that holds Recharts.
import './chart-frame.css';

export { MarginChart } from './MarginChart.tsx';
export { CornerChart, SizeChart, YieldChart } from './SweepCharts.tsx';
