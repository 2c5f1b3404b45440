/** Letter, the shorter paper, less its margins and a little slack, in CSS pixels. */
const PAGE_HEIGHT = (246 / 25.4) * 96;
const SMALLEST = 0.6;

/** Shrinks a page that a design with many inputs has overfilled, so that the report never needs a third. */
export function fitPages(report: HTMLElement | null): void {
  for (const page of report?.querySelectorAll<HTMLElement>('.report-page') ?? []) {
    for (let zoom = 1; zoom >= SMALLEST; zoom -= 0.02) {
      page.style.zoom = String(zoom);
      // Browsers differ on whether getBoundingClientRect() counts zoom; offsetHeight never does.
      if (page.offsetHeight * zoom <= PAGE_HEIGHT) break;
    }
  }
}
