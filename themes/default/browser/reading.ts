// Code, tables and headings in a page's text.
const root = document.documentElement;
/** A heading counts as reached once it is this many pixels from the top. */
const READING_LINE = 140;

export function copyButton(pre: HTMLElement): void {
  const { copy = '', copied = '' } = pre.closest<HTMLElement>('[data-copy]')?.dataset ?? {};
  const frame = Object.assign(document.createElement('div'), { className: 'code-frame' });
  const button = Object.assign(document.createElement('button'), { type: 'button', lang: root.lang });
  // The label is drawn by CSS, so that it is not selected or found with the page's text.
  button.ariaLabel = copy;
  button.addEventListener('click', async () => {
    await navigator.clipboard.writeText(pre.textContent.replace(/\n$/, ''));
    button.ariaLabel = copied;
    setTimeout(() => (button.ariaLabel = copy), 2000);
  });
  pre.replaceWith(frame);
  frame.append(pre, button);
}

export function followHeadings(links: readonly HTMLElement[]): void {
  const headings = links.map((link) => document.getElementById(link.getAttribute('href')?.slice(1) ?? ''));
  const mark = (): void => {
    // The last headings of a page never reach the top.
    const line = scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 1 ? innerHeight : READING_LINE;
    const at = headings.findLastIndex((heading) => heading && heading.getBoundingClientRect().top < line);
    links.forEach((link, index) => (link.ariaCurrent = index === at ? 'true' : null));
  };
  addEventListener('scroll', mark, { passive: true });
  mark();
}

/** For the pointer only: a keyboard or a screen reader has the table of contents. */
export function linkToItself(heading: HTMLElement): void {
  const fields = { className: 'anchor', href: `#${heading.id}`, tabIndex: -1, ariaHidden: 'true' };
  heading.append(Object.assign(document.createElement('a'), fields));
}

/** Some browsers cannot reach a scrolling box by keyboard unless it has a tabindex. */
export function focusWhenScrolling(box: HTMLElement): void {
  new ResizeObserver(() => {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  }).observe(box);
}
