// Each language with its share of translated words.
import { h } from '../common/dom.js';
import { linkTo } from '../common/routes.js';
import { nameOf, writtenIn } from '../common/site.js';
import { t, words } from '../common/words.js';
import type { Overview } from '../protocol.js';

type Progress = Overview['progress'][number];

/** Rounded down, so that 100% means that nothing is left. */
const shareOf = ({ words: all, wordsLeft }: Progress): number =>
  all ? Math.floor((100 * (all - wordsLeft)) / all) / 100 : 1;

function languageItem(progress: Progress, isChosen: boolean): HTMLElement {
  const { language, wordsLeft, hasWork } = progress;
  const label = `${t('continue')}: ${nameOf(language)}`;
  return h(
    'li',
    {},
    h(
      'a',
      { class: 'language', href: linkTo('', { language }), 'aria-current': isChosen && 'true' },
      h('bdi', writtenIn(language), nameOf(language)),
      h('span', { class: 'share' }, shareOf(progress).toLocaleString(words.code, { style: 'percent' })),
      h('progress', { value: shareOf(progress), 'aria-hidden': 'true' }),
      h('small', {}, wordsLeft > 0 ? t('words_left', { number: wordsLeft }) : !hasWork && t('done')),
    ),
    hasWork &&
      h('a', { class: 'onward', href: linkTo('next', { language }), 'aria-label': label, title: label }),
  );
}

export const languageList = (progress: readonly Progress[], chosen: string | undefined): HTMLElement =>
  h(
    'nav',
    { class: 'languages', 'aria-label': t('language') },
    h(
      'ul',
      {},
      h(
        'li',
        {},
        h(
          'a',
          { class: 'language', href: linkTo(''), 'aria-current': !chosen && 'true' },
          h('bdi', {}, t('all_languages')),
        ),
      ),
      progress.map((each) => languageItem(each, each.language === chosen)),
    ),
  );
