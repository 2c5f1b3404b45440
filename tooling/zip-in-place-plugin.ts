import type { Plugin } from 'vite';

const ID = '\0zip-in-place';

/**
 * write-excel-file packs a large workbook in workers made from blobs. The Content-Security-Policy bars those, and Node
 * has none, so it is given a `zip` that works on the calling thread.
 */
export const zipInPlace = (): Plugin => ({
  name: 'zip-in-place',
  enforce: 'pre',
  resolveId: (source, importer) =>
    source === 'fflate' && importer?.includes('write-excel-file') ? ID : null,
  load: (id) =>
    id === ID
      ? `import { zipSync } from 'fflate';
         export * from 'fflate';
         export const zip = (files, done) => done(null, zipSync(files));`
      : null,
});
