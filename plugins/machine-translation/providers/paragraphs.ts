// Several texts as one document, for engines that take only one.

export const toParagraphs = (texts: readonly string[]): string =>
  texts.map((text, at) => `<p id="${at + 1}">${text}</p>\n`).join('');

/** In the order of their ids. Nothing unless each of `count` is there exactly once. */
export function paragraphsIn(document: string, count: number): string[] | undefined {
  const found = [...document.matchAll(/<p id=["']?(\d+)["']?>(.*?)<\/p>/gs)]
    .map(([, id, text = '']) => ({ id: Number(id), text }))
    .sort((a, b) => a.id - b.id);
  const isWhole = found.length === count && found.every(({ id }, at) => id === at + 1);
  return isWhole ? found.map(({ text }) => text) : undefined;
}
