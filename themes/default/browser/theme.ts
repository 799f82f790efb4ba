// Comforts only: every page works without this script. It runs in the head, so that no wrong colours flash.
import { restoreScheme, schemeToggle } from './color-scheme.js';
import { closeWhenLeft, rememberLanguage, revealInMenu } from './navigation.js';
import { copyButton, focusWhenScrolling, followHeadings, linkToItself } from './reading.js';

const all = <Found extends HTMLElement>(selector: string): Found[] => [
  ...document.querySelectorAll<Found>(selector),
];

restoreScheme();

document.addEventListener('DOMContentLoaded', () => {
  all('.scheme-toggle').forEach(schemeToggle);
  all<HTMLDetailsElement>('.languages details, .top-menu details').forEach(closeWhenLeft);
  all<HTMLAnchorElement>('[data-language-cookie] a[hreflang]').forEach(rememberLanguage);
  all('.site-menu [aria-current=page]').forEach(revealInMenu);
  // There is no clipboard on a site without HTTPS.
  if ('clipboard' in navigator) all('[data-copy] pre').forEach(copyButton);
  all('.prose :is(pre, table)').forEach(focusWhenScrolling);
  all('.prose :is(h2, h3, h4)[id]').forEach(linkToItself);
  followHeadings(all('.toc > div a'));
});
