// Runs inside a previewed page, which the editor cannot reach into, and keeps the reader's place.
(() => {
  const top = Number(/^#top=(\d+)$/.exec(location.hash)?.[1]);
  const restore = (): void => scrollTo({ top, behavior: 'instant' });
  if (top) {
    restore();
    addEventListener('load', restore);
  }
  addEventListener('scroll', () => parent.postMessage(Math.round(scrollY), '*'));
})();
