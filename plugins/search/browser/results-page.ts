// Fills the exported search page.
import { answerTo, prepareIndex } from './answers.js';
import { build, buildAll, type Settings } from './dom.js';
import { resultNodes, summaryNode } from './engine/results.js';

function pageUrl(number: number): string {
  const url = new URL(location.href);
  url.searchParams.set('page', String(number));
  return url.href;
}

export async function showResults(container: Element, query: string, settings: Settings): Promise<void> {
  const say = (text: string) => container.replaceChildren(build(summaryNode(text)));
  for (const input of document.querySelectorAll<HTMLInputElement>('.search-form [name=q]'))
    input.value = query;
  prepareIndex(settings);
  try {
    const page = new URLSearchParams(location.search).get('page') ?? undefined;
    const answer = await answerTo(query, { page, onWait: (strings) => say(strings.loading) }, settings);
    container.replaceChildren(...buildAll(resultNodes(answer, answer.strings, pageUrl)));
  } catch (error) {
    say(settings.failed);
    throw error;
  }
}
