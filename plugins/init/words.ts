/** The starter's few words. All but the English ones are model-written. */
export const WORDS: Readonly<
  Record<string, readonly [home: string, about: string, edit: string, pages: string]>
> = {
  en: ['Welcome', 'About', 'To change this page, edit', 'Pages in this language:'],
  ar: ['مرحبًا', 'من نحن', 'لتغيير هذه الصفحة، عدّل الملف', 'عدد الصفحات بهذه اللغة:'],
  de: ['Willkommen', 'Über uns', 'Der Text dieser Seite steht in', 'Seiten in dieser Sprache:'],
  es: ['Bienvenida', 'Acerca de', 'Para cambiar esta página, edita', 'Páginas en este idioma:'],
  fr: ['Bienvenue', 'À propos', 'Pour changer cette page, modifiez', 'Pages dans cette langue :'],
  it: ['Benvenuti', 'Chi siamo', 'Per cambiare questa pagina, modifica', 'Pagine in questa lingua:'],
  ja: [
    'ようこそ',
    'このサイトについて',
    'このページを変更するには、次のファイルを編集します：',
    'この言語のページ数：',
  ],
  nl: ['Welkom', 'Over ons', 'De tekst van deze pagina staat in', 'Pagina’s in deze taal:'],
  pl: ['Witamy', 'O nas', 'Aby zmienić tę stronę, edytuj', 'Strony w tym języku:'],
  pt: ['Boas-vindas', 'Sobre', 'Para alterar esta página, edite', 'Páginas neste idioma:'],
  ru: [
    'Добро пожаловать',
    'О сайте',
    'Чтобы изменить эту страницу, отредактируйте',
    'Страниц на этом языке:',
  ],
};
