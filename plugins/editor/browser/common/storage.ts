// What the browser keeps. A browser may refuse storage, or run out of it.

const PREFIX = 'picoglot-editor:1:';

export function recall(name: string): string | undefined {
  try {
    return localStorage.getItem(PREFIX + name) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Nothing removes the entry. Returns whether it worked. */
export function remember(name: string, value: string | undefined): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, value);
    return true;
  } catch {
    return false;
  }
}

/** The rest of each name that starts so. */
export function namesAfter(start: string): string[] {
  try {
    const whole = PREFIX + start;
    return Object.keys(localStorage).flatMap((name) =>
      name.startsWith(whole) ? name.slice(whole.length) : [],
    );
  } catch {
    return [];
  }
}
