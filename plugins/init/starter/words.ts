/** The starter's few words. All but the English ones are model-written. */
export const WORDS: Readonly<
  Record<string, readonly [home: string, about: string, edit: string, pages: string]>
> = {
  en: ['Welcome', 'About', 'To change this page, edit', 'Pages in this language:'],
  ar: ['مرحبًا', 'من نحن', 'لتغيير هذه الصفحة، عدّل الملف', 'عدد الصفحات بهذه اللغة:'],
  bn: ['স্বাগতম', 'পরিচিতি', 'এই পাতাটি বদলাতে এই ফাইলটি সম্পাদনা করুন:', 'এই ভাষায় পাতার সংখ্যা:'],
  de: ['Willkommen', 'Über uns', 'Der Text dieser Seite steht in', 'Seiten in dieser Sprache:'],
  es: ['Bienvenida', 'Acerca de', 'Para cambiar esta página, edita', 'Páginas en este idioma:'],
  fa: [
    'خوش آمدید',
    'دربارهٔ ما',
    'برای تغییر این صفحه، این فایل را ویرایش کنید:',
    'تعداد صفحه‌ها به این زبان:',
  ],
  fr: ['Bienvenue', 'À propos', 'Pour changer cette page, modifiez', 'Pages dans cette langue :'],
  he: ['ברוכים הבאים', 'אודות', 'כדי לשנות את הדף הזה, ערכו את הקובץ', 'מספר הדפים בשפה זו:'],
  hi: ['स्वागत है', 'परिचय', 'इस पृष्ठ को बदलने के लिए यह फ़ाइल संपादित करें:', 'इस भाषा में पृष्ठ:'],
  id: ['Selamat datang', 'Tentang', 'Untuk mengubah halaman ini, sunting', 'Halaman dalam bahasa ini:'],
  it: ['Benvenuti', 'Chi siamo', 'Per cambiare questa pagina, modifica', 'Pagine in questa lingua:'],
  ja: [
    'ようこそ',
    'このサイトについて',
    'このページを変更するには、次のファイルを編集します：',
    'この言語のページ数：',
  ],
  ko: ['환영합니다', '소개', '이 페이지를 바꾸려면 다음 파일을 편집하세요:', '이 언어의 페이지 수:'],
  nl: ['Welkom', 'Over ons', 'De tekst van deze pagina staat in', 'Pagina’s in deze taal:'],
  pl: ['Witamy', 'O nas', 'Aby zmienić tę stronę, edytuj', 'Strony w tym języku:'],
  pt: ['Boas-vindas', 'Sobre', 'Para alterar esta página, edite', 'Páginas neste idioma:'],
  ru: [
    'Добро пожаловать',
    'О сайте',
    'Чтобы изменить эту страницу, отредактируйте',
    'Страниц на этом языке:',
  ],
  tr: [
    'Hoş geldiniz',
    'Hakkında',
    'Bu sayfayı değiştirmek için şu dosyayı düzenleyin:',
    'Bu dildeki sayfa sayısı:',
  ],
  uk: ['Ласкаво просимо', 'Про нас', 'Щоб змінити цю сторінку, відредагуйте', 'Сторінок цією мовою:'],
  ur: ['خوش آمدید', 'تعارف', 'یہ صفحہ بدلنے کے لیے اس فائل میں ترمیم کریں:', 'اس زبان میں صفحات:'],
  vi: ['Chào mừng', 'Giới thiệu', 'Để thay đổi trang này, hãy sửa', 'Số trang bằng ngôn ngữ này:'],
  zh: ['欢迎', '关于', '要修改此页面，请编辑', '此语言的页面数：'],
  'zh-Hant': ['歡迎', '關於', '若要修改此頁面，請編輯', '此語言的頁面數：'],
};
