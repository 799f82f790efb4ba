import fs from 'node:fs';
import path from 'node:path';
import { EN_FR, serve, themed } from '../../support/site.js';

export const FIELDS = `fields:
  - { name: name, label: { translations: { default: Name, fr: Nom } } }
  - { name: email, type: email, required: true, hint: "For our *answer*" }
  - name: bread
    type: select
    options: [{ translations: { default: Rye, fr: Seigle } }, { value: w, label: Wheat }]
  - { name: message, type: textarea, required: true, label: "<Message>" }
  - { name: news, type: checkbox, label: "I agree to the [terms](terms.md)" }
`;
export const STORE = 'store: inbox/contact.jsonl\n';
export const SOUND = { email: 'reader@example.org', message: 'Un gâteau' };

export const formFiles = (settings, files = {}, config = '') => ({
  ...themed('{{ content }}', EN_FR + config),
  'content/_data/forms/contact.yml': settings + FIELDS,
  'content/en/contact.md': '{{< form contact >}}',
  'content/fr/contact.md': '{{< form contact >}}',
  'content/fr/terms.md': 'Conditions',
  'content/en/terms.md': 'Terms',
  ...files,
});

/** A served site with `send` to post the contact form, and `stored` to read its messages. */
export async function serveForm(files, options) {
  const site = await serve(files, options);
  const store = path.join(site.dir, 'inbox/contact.jsonl');
  return {
    ...site,
    store,
    send: (fields, headers = {}, url = '/fr/contact') =>
      site.get(
        url,
        { 'content-type': 'application/x-www-form-urlencoded', ...headers },
        'POST',
        new URLSearchParams({ _form: 'contact', ...fields }).toString(),
      ),
    stored: () =>
      fs.existsSync(store)
        ? fs
            .readFileSync(store, 'utf8')
            .trimEnd()
            .split('\n')
            .map((line) => JSON.parse(line))
        : [],
  };
}
