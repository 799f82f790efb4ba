import axe from 'axe-core';

/** What axe-core finds in a browser's page, and whether that is wider than its window. */
export async function faultsOf(tab) {
  await tab.evaluate(axe.source);
  return tab.evaluate(async () => [
    ...(await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    ...(document.documentElement.scrollWidth > innerWidth ? ['scrolls sideways'] : []),
  ]);
}
