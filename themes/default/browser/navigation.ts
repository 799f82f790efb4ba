// The menu and the language switcher.
const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

export function closeWhenLeft(details: HTMLDetailsElement): void {
  const closeIfOutside = ({ target }: Event): void => {
    // In the opened menu of a phone, closing a list would move the link that is being tapped.
    if (!details.closest(':popover-open')) details.open &&= details.contains(target as Node);
  };
  for (const type of ['click', 'focusin']) document.addEventListener(type, closeIfOutside);
  details.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    details.open = false;
    details.querySelector('summary')?.focus();
  });
}

/** Set here and not by the server, so that pages stay cacheable and a static host needs nothing. */
export function rememberLanguage(link: HTMLAnchorElement): void {
  link.addEventListener('click', () => {
    document.cookie = `language=${link.hreflang}; Path=/; Max-Age=${YEAR_IN_SECONDS}; SameSite=Lax`;
  });
}

export function revealInMenu(link: HTMLElement): void {
  const menu = link.closest('nav');
  if (!menu) return;
  const reveal = (): void => {
    const offset = link.getBoundingClientRect().top - menu.getBoundingClientRect().top;
    menu.scrollTop += offset - menu.clientHeight / 2;
  };
  // On a narrow screen the menu has no size until it is opened.
  menu.addEventListener('toggle', reveal);
  reveal();
}
