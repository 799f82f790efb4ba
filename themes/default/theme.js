// Comforts only: every page works without this file. It runs in the head, so that no wrong colours flash.
(() => {
  const root = document.documentElement;
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const all = (selector) => [...document.querySelectorAll(selector)];

  /** Storage throws where the visitor has blocked it. */
  function withStorage(use) {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  }
  root.dataset.scheme = withStorage((storage) => storage.getItem('color-scheme')) ?? '';

  function schemeToggle(button) {
    const isDark = () => (root.dataset.scheme ? root.dataset.scheme === 'dark' : systemIsDark.matches);
    const show = () => button.setAttribute('aria-pressed', isDark());
    button.addEventListener('click', () => {
      const dark = !isDark();
      // Choosing what the system has goes back to following the system.
      root.dataset.scheme = dark === systemIsDark.matches ? '' : dark ? 'dark' : 'light';
      withStorage((storage) => storage.setItem('color-scheme', root.dataset.scheme));
      show();
    });
    systemIsDark.addEventListener('change', show);
    show();
    button.hidden = false;
  }

  function closeWhenLeft(details) {
    for (const type of ['click', 'focusin']) {
      document.addEventListener(type, ({ target }) => (details.open &&= details.contains(target)));
    }
    details.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      details.open = false;
      details.querySelector('summary').focus();
    });
  }

  function copyButton(pre) {
    const { copy, copied } = pre.closest('[data-copy]').dataset;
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

  function followHeadings(links) {
    const headings = links.map((link) => document.getElementById(link.getAttribute('href').slice(1)));
    const mark = () => {
      // The last headings of a page never reach the top.
      const line = scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 1 ? innerHeight : 140;
      const at = headings.findLastIndex((heading) => heading?.getBoundingClientRect().top < line);
      links.forEach((link, index) => (link.ariaCurrent = index === at ? 'true' : null));
    };
    addEventListener('scroll', mark, { passive: true });
    mark();
  }

  /** For the pointer only: a keyboard or a screen reader has the table of contents. */
  function linkToItself(heading) {
    const fields = { className: 'anchor', href: `#${heading.id}`, tabIndex: -1, ariaHidden: 'true' };
    heading.append(Object.assign(document.createElement('a'), fields));
  }

  function revealInMenu(link) {
    const menu = link.closest('nav');
    const reveal = () => (menu.scrollTop = link.offsetTop - menu.clientHeight / 2);
    // On a narrow screen the menu has no size until it is opened.
    menu.addEventListener('toggle', reveal);
    reveal();
  }

  /** Some browsers cannot reach a scrolling box by keyboard unless it has a tabindex. */
  const overflow = new ResizeObserver((entries) => {
    for (const { target } of entries) if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
  });

  document.addEventListener('DOMContentLoaded', () => {
    all('.scheme-toggle').forEach(schemeToggle);
    all('.languages details').forEach(closeWhenLeft);
    if (navigator.clipboard) all('[data-copy] pre').forEach(copyButton);
    for (const box of all('.prose :is(pre, table)')) overflow.observe(box);
    followHeadings(all('.toc > div a'));
    all('.prose :is(h2, h3, h4)[id]').forEach(linkToItself);
    all('.site-menu [aria-current=page]').forEach(revealInMenu);
  });
})();
