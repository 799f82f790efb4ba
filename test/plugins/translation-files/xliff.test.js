import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { findProgram, testWith } from '../../support/programs.js';
import { page } from '../../support/site.js';
import { EN, ENGLISH, FR, FRENCH, UPDATED, bakery, staleBakery, unstamped } from './bakery.js';

const SCHEMAS = '/usr/share/php/Symfony/Component/Translation/Resources/schemas';
const withSchema = testWith({
  xmllint: findProgram('xmllint'),
  'php-symfony-translation': fs.existsSync(SCHEMAS),
});

const idsIn = (text) => [...text.matchAll(/<trans-unit id="([^"]+)"/g)].map(([, id]) => id);
const finish = (text) =>
  text.replaceAll('needs-review-translation', 'translated').replace('lundi', 'mardi').replace('cinq', 'six');
const version1 = (units) =>
  `<xliff version="1.2"><file target-language="fr-FR"><body><group>${units}</group></body></file></xliff>`;
const version2 = (units) =>
  `<x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.1" trgLang="fr"><file id="f">${units}</file></x:xliff>`;

describe('export', () => {
  test('protects markup with tags, and carries the old texts', async () => {
    const text = await (await staleBakery()).export('fr.xlf');
    expect(text).toContain(
      '<source>We bake at <g id="1" ctype="bold">six</g>. See the <g id="2" ctype="link">prices</g> or run <x id="3" equiv-text="`oven --on`"/>.</source>',
    );
    expect(text).toContain('<target state="needs-review-translation">Fermé le lundi.</target>');
    expect(text).toMatch(/alttranstype="previous-version"[^>]*><source>Closed on Mondays\./);
    expect(text).not.toContain('prices.md');
  });

  withSchema('passes the strict schema, also with awkward texts and with nothing to do', async () => {
    const schema = fs.readFileSync(path.join(SCHEMAS, 'xliff-core-1.2-strict.xsd'), 'utf8');
    const site = await bakery({
      'strict.xsd': schema.replace('http://www.w3.org/2001/xml.xsd', `${SCHEMAS}/xml.xsd`),
    });
    await site.export('empty.xlf');
    site.edit(EN, 'Mondays', 'Tuesdays');
    site.write({
      'content/en/"q" & a.md': page(
        'Title: a < b & ]]>',
        'Closed on Mondays.\n\n*One <b>two* three</b>\b `a"\tb`',
      ),
    });
    await site.export('all.xlf', '--all');
    const validate = 'xmllint --nonet --noout --schema strict.xsd empty.xlf all.xlf 2>&1';
    expect(site.tool('sh', '-c', validate)).toBe('empty.xlf validates\nall.xlf validates\n');
  });
});

describe('import', () => {
  test.each([
    ['as it was written', (text) => text],
    ['in UTF-16', (text) => iconv.encode(text.replace('UTF-8', 'UTF-16'), 'utf-16')],
    ['in Latin-1', (text) => Buffer.from(text.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
    ['rewrapped', (text) => text.replace('Fermé le mardi.', '\n      Fermé\n      le mardi.\n    ')],
    ['with CDATA', (text) => text.replace('le mardi', '<![CDATA[le]]> &#109;ardi')],
    [
      'approved, with the state left',
      (text) =>
        text
          .replaceAll('"translated"', '"needs-review-translation"')
          .replaceAll('<trans-unit', '$& approved="yes"'),
    ],
  ])('reads the export %s', async (_, save) => {
    const site = await staleBakery();
    site.write({ 'back.xlf': save(finish(await site.export('fr.xlf'))) });
    await site.ok('import', 'back.xlf');
    expect(unstamped(site.read(FR))).toBe(UPDATED);
  });

  test.each([
    [
      '1.2 with segments and other tags',
      ([long, short]) =>
        version1(`<trans-unit id="${short}"><target state="signed-off">Fermé le mardi.</target>
          <alt-trans><target>Non.</target></alt-trans></trans-unit>
          <trans-unit id="${long}"><target><mrk mtype="seg" mid="1">Nous cuisons à <bpt id="1" rid="r">**</bpt>six<ept id="9" rid="r">**</ept> heures.</mrk> <mrk mtype="seg" mid="2">Voir les <bx id="2"/>prix<ex id="2"/> ou lancer <ph id="3">changed</ph>.</mrk></target></trans-unit>`),
    ],
    [
      '2.1 with segments in another order',
      ([long, short]) =>
        version2(`<unit id="${long}">
          <segment state="final"><source>a</source><target order="3">Voir les <sc id="2"/>prix<ec startRef="2"/> ou lancer <ph id="3"/>.</target></segment>
          <ignorable><source> </source></ignorable>
          <segment><source>b</source><target order="1">Nous cuisons <cp hex="E0"/> <pc id="1">six</pc> <mrk id="m">heures</mrk>.</target></segment></unit>
          <group id="g"><unit id="${short}"><segment state="reviewed"><source>c</source><target>Fermé le mardi.</target></segment></unit></group>`),
    ],
  ])('reads %s', async (_, rewrite) => {
    const site = await staleBakery();
    site.write({ 'back.xlf': rewrite(idsIn(await site.export('fr.xlf'))) });
    await site.ok('import', 'back.xlf');
    expect(unstamped(site.read(FR))).toBe(UPDATED);
  });

  const segment = (target, state = '') => `<segment${state}><source>a</source>${target}</segment>`;
  test.each([
    [
      'in the state new',
      (id) => version1(`<trans-unit id="${id}"><target state="new">Oui.</target></trans-unit>`),
    ],
    [
      'with an empty segment in 1.2',
      (id) =>
        version1(
          `<trans-unit id="${id}"><seg-source><mrk mtype="seg">a</mrk><mrk mtype="seg">b</mrk></seg-source><target><mrk mtype="seg">Oui.</mrk><mrk mtype="seg"/></target></trans-unit>`,
        ),
    ],
    [
      'with an empty segment in 2',
      (id) => version2(`<unit id="${id}">${segment('<target>Oui.</target>')}${segment('')}</unit>`),
    ],
    [
      'in the state initial',
      (id) => version2(`<unit id="${id}">${segment('<target>Oui.</target>', ' state="initial"')}</unit>`),
    ],
  ])('passes over a unit %s', async (_, rewrite) => {
    const site = await staleBakery();
    site.write({ 'back.xlf': rewrite(idsIn(await site.export('fr.xlf'))[1]) });
    const before = site.snapshot();
    expect((await site.ok('import', 'back.xlf')).out).toBe('Imported 0 units; 1 not marked as finished.\n');
    expect(site.snapshot()).toEqual(before);
  });

  test('keeps a link that only the translation has', async () => {
    const site = await staleBakery({ [EN]: ENGLISH, [FR]: FRENCH.replace('prices.md', 'prix.md') });
    site.write({ 'back.xlf': finish(await site.export('fr.xlf')) });
    await site.ok('import', 'back.xlf');
    expect(unstamped(site.read(FR))).toBe(UPDATED.replace('prices.md', 'prix.md'));
  });

  test('refuses a tag of its own making', async () => {
    const site = await staleBakery();
    const text = finish(await site.export('fr.xlf'));
    site.write({ 'back.xlf': text.replace('mardi', '<ph id="7">&lt;script></ph>') });
    expect(await site.run('import', 'back.xlf')).toMatchObject({
      code: 1,
      err: expect.stringContaining('has a tag'),
    });
    expect(site.read(FR)).toContain('lundi');
  });

  test.each([
    [
      'cut off',
      (text) => text.slice(0, text.lastIndexOf('</body>')),
      /back\.xlf:\d+: The XML is malformed or cut off/,
    ],
    [
      'with entities of its own',
      (text) => text.replace('<xliff', '<!DOCTYPE xliff [<!ENTITY e "x">]>$&').replace('mardi', '&e;'),
      /entity/,
    ],
    ['nested without end', (text) => text.replace('mardi', '<mrk>'.repeat(20_000)), /too deeply/],
    ['of another kind', () => '<tmx version="1.4"/>', /not XLIFF/],
  ])('writes nothing for a file %s', async (_, damage, message) => {
    const site = await staleBakery();
    site.write({ 'back.xlf': damage(finish(await site.export('fr.xlf'))) });
    const before = site.snapshot();
    expect(await site.run('import', 'back.xlf')).toMatchObject({
      code: 1,
      err: expect.stringMatching(message),
    });
    expect(site.snapshot()).toEqual(before);
  });
});
