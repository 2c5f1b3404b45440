const FRAGMENT = /#\/[a-z]+(\?[^\s<>"]*)?/;
/** A printed link is broken over lines. It is not over until its version, which comes last. */
const WRAPPED = /#\/[a-z]+\?(?![^\s]*[?&]v=\d|v=\d)[^ \t<>"#]*?&v=\d+/;

/**
 * The fragment of the link in pasted text, without the words or punctuation around it. The address is dropped, so a
 * link made on any host opens in this app.
 */
export function fragmentIn(text: string): string | undefined {
  const [link] = WRAPPED.exec(text) ?? FRAGMENT.exec(text) ?? [];
  return link?.replace(/\s/g, '').replace(/[.,;:!)\]]{1,3}$/, '');
}
