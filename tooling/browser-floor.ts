/** The oldest browsers that the app is built for. `public/browser-check.js` tells older ones so. */
export const BROWSER_FLOOR = { safari: '15.4', chrome: '97' };

export const BUILD_TARGET = Object.entries(BROWSER_FLOOR).map(([browser, version]) => browser + version);
