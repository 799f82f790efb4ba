import { Failed, upload } from '../common/api.js';
import { button, h, type } from '../common/dom.js';
import { attempt } from '../common/parts.js';
import { t } from '../common/words.js';
import { UPLOAD_MEGABYTES, UPLOAD_TYPES } from '../protocol.js';

const limits = (): Error =>
  new Error(t('image_invalid', { types: UPLOAD_TYPES.join(', ').toUpperCase(), size: UPLOAD_MEGABYTES }));

async function insert(id: string, image: File, body: HTMLTextAreaElement): Promise<void> {
  if (image.size > UPLOAD_MEGABYTES * 1024 * 1024) throw limits();
  const name = await upload(id, image).catch((error: unknown) => {
    throw error instanceof Failed && error.code === 'image_invalid' ? limits() : error;
  });
  // What is selected may be something that the author has come to since.
  body.selectionStart = body.selectionEnd;
  const alt = name.replace(/\.\w+$/, '').replaceAll('-', ' ');
  type(body, `![${alt}](${name})`);
}

/** Lets `body` take dropped and pasted images. Returns the button for those who have neither. */
export function takeImages(id: () => string, body: HTMLTextAreaElement, failure: HTMLElement): HTMLElement {
  const add = (images: File[]) =>
    attempt(failure, async () => {
      for (const image of images) await insert(id(), image, body);
    });
  const take = (event: Event, data: DataTransfer | null): void => {
    if (!data?.files.length) return;
    event.preventDefault();
    void add([...data.files]);
  };
  body.addEventListener('drop', (event) => take(event, event.dataTransfer));
  // A word processor puts a picture of the copied text beside the text.
  body.addEventListener(
    'paste',
    (event) => event.clipboardData?.types.includes('text/plain') || take(event, event.clipboardData),
  );

  const picker = h('input', {
    type: 'file',
    multiple: true,
    hidden: true,
    accept: [...UPLOAD_TYPES, 'jpeg'].map((each) => `.${each}`).join(),
  });
  picker.addEventListener('change', () => {
    void add([...(picker.files ?? [])]);
    picker.value = '';
  });
  return h(
    'span',
    {},
    button(t('image'), () => picker.click()),
    picker,
  );
}
