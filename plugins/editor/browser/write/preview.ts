import { h } from '../common/dom.js';
import { t } from '../common/words.js';

/** A theme may wait for a font or script from a host that does not answer. */
const MOST_WAIT_MS = 1500;

/** Each version loads behind the last one and then takes its place, so nothing flickers. */
export class PreviewPane {
  readonly element = h('div', { class: 'preview' });
  #top = 0;

  constructor() {
    const listen = ({ source, data }: MessageEvent<unknown>): void => {
      const shown = this.element.querySelector('iframe');
      if (!this.element.isConnected) removeEventListener('message', listen);
      else if (source === shown?.contentWindow && Number.isSafeInteger(data)) this.#top = Number(data);
    };
    addEventListener('message', listen);
  }

  show(url: string): void {
    const frame = h('iframe', {
      title: t('preview'),
      sandbox: 'allow-scripts',
      class: 'loading',
      src: `${url}#top=${this.#top}`,
    });
    const reveal = (): void => {
      while (frame.previousElementSibling) frame.previousElementSibling.remove();
      frame.classList.remove('loading');
    };
    frame.addEventListener('load', reveal, { once: true });
    setTimeout(reveal, MOST_WAIT_MS);
    this.element.append(frame);
  }
}
