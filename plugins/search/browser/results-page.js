// Fills the exported search page.
import { answerTo } from './answers.js';
import { build } from './dom.js';
import { resultNodes } from './results.js';

function pageUrl(number) {
  const url = new URL(location.href);
  url.searchParams.set('page', number);
  return url.href;
}

export async function showResults(container, query, settings) {
  const say = (text) =>
    container.replaceChildren(build(['p', { class: 'search-summary', role: 'status' }, text]));
  for (const input of document.querySelectorAll('.search-form [name=q]')) input.value = query;
  try {
    const page = new URLSearchParams(location.search).get('page') ?? undefined;
    const answer = await answerTo(query, { page, onWait: (strings) => say(strings.loading) }, settings);
    container.replaceChildren(...resultNodes(answer, answer.strings, pageUrl).map(build));
  } catch (error) {
    say(settings.failed);
    throw error;
  }
}
