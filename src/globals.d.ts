declare module 'virtual:ring-data' {
  const data: import('./engine/table-types.ts').RingData;
  export default data;
}

declare const __APP_VERSION__: string;
