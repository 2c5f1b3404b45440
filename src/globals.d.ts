declare module 'virtual:ring-data' {
  const data: import('./engine/catalogue/table-types.ts').RingData;
  export default data;
}

declare module 'virtual:ring-descriptions' {
  const descriptions: import('./engine/catalogue/table-types.ts').RingDescriptions;
  export default descriptions;
}

declare const __APP_VERSION__: string;
