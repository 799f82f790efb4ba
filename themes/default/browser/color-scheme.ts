// Light or dark: the system's choice, until the reader makes another.
const STORAGE_KEY = 'color-scheme';
const { dataset } = document.documentElement;
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** Storage throws where the visitor has blocked it. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function restoreScheme(): void {
  dataset.scheme = withStorage((storage) => storage.getItem(STORAGE_KEY)) ?? '';
}

export function schemeToggle(button: HTMLElement): void {
  const isDark = (): boolean => (dataset.scheme ? dataset.scheme === 'dark' : systemIsDark.matches);
  const show = (): void => button.setAttribute('aria-pressed', String(isDark()));
  button.addEventListener('click', () => {
    const dark = !isDark();
    // Choosing what the system has goes back to following the system.
    const scheme = dark === systemIsDark.matches ? '' : dark ? 'dark' : 'light';
    dataset.scheme = scheme;
    withStorage((storage) => storage.setItem(STORAGE_KEY, scheme));
    show();
  });
  systemIsDark.addEventListener('change', show);
  show();
  button.hidden = false;
}
