// The screen is in the fragment, so a reload, a bookmark and the back button all work.

export type ScreenName = '' | 'translate' | 'next' | 'write' | 'trash';

export interface Screen {
  title: string;
  element: HTMLElement;
  /** Called once it is in the page. */
  shown?: () => void;
}

export function linkTo(screen: ScreenName, values: Record<string, string | undefined> = {}): string {
  const given = Object.entries(values).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return `#/${screen}${given.length > 0 ? '?' : ''}${new URLSearchParams(given).toString()}`;
}

export function currentRoute(): { screen: string; query: URLSearchParams } {
  const [, screen = '', query = ''] = /^#\/(\w*)\??(.*)/s.exec(location.hash) ?? [];
  return { screen, query: new URLSearchParams(query) };
}

/** Also where that is the present screen, which is then loaded anew. */
export function go(link: string): void {
  if (link === location.hash) dispatchEvent(new HashChangeEvent('hashchange'));
  else location.hash = link;
}
