/** The page carries this in a meta tag, so that it holds on any static host. */
export const CONTENT_SECURITY_POLICY =
  "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";
