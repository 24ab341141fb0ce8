import { en, zhTW, type Locale } from '@taiwan-id/i18n';

/** A locale from the library, and this page's own words. */
export interface Language {
  readonly tag: string;
  readonly name: string;
  readonly locale: Locale;
  readonly label: string;
  readonly check: string;
  readonly sample: string;
  readonly valid: string;
  readonly footer: string;
}

export const ENGLISH: Language = {
  tag: 'en',
  name: 'English',
  locale: en,
  label: 'National ID or resident certificate number',
  check: 'Check',
  sample: 'Generate a sample',
  valid: 'This number is well formed.',
  footer:
    'Nothing that you type leaves this page. A well-formed number may never have been issued, and a sample may belong to a real person.',
};

export const CHINESE: Language = {
  tag: 'zh-TW',
  name: '中文',
  locale: zhTW,
  label: '身分證字號或居留證統一證號',
  check: '檢查',
  sample: '產生範例',
  valid: '號碼格式正確。',
  footer: '輸入的內容不會離開這個頁面。格式正確不代表確實核發過，產生的範例也可能剛好是某個人的號碼。',
};
