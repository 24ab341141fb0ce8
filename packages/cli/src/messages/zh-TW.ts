import { zhTW as wording } from '@taiwan-id/reports';
import type { Messages } from './messages.js';
import { usage } from './usage.zh-TW.js';

export const zhTW: Messages = {
  ...wording,
  fields: { padding: '\u3000', separator: '：' },
  usage,
  refusals: {
    length: (issue, kind) => ['長度不正確。', wording.locale.formatIssue(issue, kind)],
    character: '字元不正確：',
    characterRule: (expected) =>
      expected.kind === 'range'
        ? `這個位置應為${expected.from === '0' ? '數字' : '大寫英文字母'} ${expected.from} 到 ${expected.to}。`
        : `這個位置應為下列字元之一：${expected.chars.join(' ')}`,
    checksum: '檢查碼不正確。',
  },
  countTooSmall: '--count 必須是正整數。',
  wouldAccept: (flags) => `加上 ${flags} 就能通過。`,
  stdinIsNotUtf8: '標準輸入不是 UTF-8 文字。其他編碼和試算表請改用「taiwan-id check」。',

  orGiveEncoding: '，或指定 --encoding',
  readingKeyboard: (endKeys) => `沒有指定檔案，請輸入或貼上文字，再按 ${endKeys}。`,

  skipped: (cause) => `已略過：${cause}`,
  moreLikeThat: (count) => `……另有 ${count} 筆同類訊息；加上 --format csv 可列出每個檔案`,
  allExcluded: '所有檔案都被排除，因此沒有讀取任何檔案。',
  lookAlikesFound: (count) => `另有 ${count} 個相似號碼（打錯的證號或流水號）；加上 --mistyped 可一併列出。`,
  scanProgress: (files, numbers) => `已掃描 ${files} 個檔案，找到 ${numbers} 個號碼`,
  sarif: {
    title: '身分證字號或統一證號',
    description: '檢查碼正確的身分證字號或居留證統一證號。',
    help: '請移除或遮蔽這個號碼。若是測試資料，請列入 --allow-file 指定的檔案。',
  },
  badAllowLine: '允許清單的這一行不是有效的證號',
  keyTooShort: '金鑰至少要有 32 個位元組',
  raiseLimit: (limit) => `；可用 --limit ${limit}=${limit.endsWith('Bytes') ? '大小' : '數值'} 提高上限`,
  give: {
    mistyped: '；加上 --mistyped 可一併處理',
    ocrToLocate: '；請加上 --ocr 找出它的位置',
    keep: (flag, orOcr) => `；請${orOcr ? '加上 --ocr 辨識，或' : ''}自行確認內容後加上 ${flag}`,
    sameLength: '；假名代碼比號碼長，放不進原位，請加上 --same-length',
    shorterText: '；--with 的文字放不進原位，請改用 10 個以內的半形英數字',
    big5: '；請指定 --encoding big5',
  },
  giveFlags: (flags) => `加上 ${flags.join(' 與 ')} 可一併處理。`,
  ocr: {
    missing:
      '--ocr 需要另外安裝 @taiwan-id/ocr。請執行「npm install @taiwan-id/ocr」（全域安裝請加上 --global）或「pnpm add --global @taiwan-id/cli,@taiwan-id/ocr」（pnpm 10 請把逗號換成空格），或改用「pnpm dlx --package @taiwan-id/cli --package @taiwan-id/ocr taiwan-id」',
    unpublished:
      '--ocr 需要 @taiwan-id/ocr，它還沒有發布到 npm。請先在 clone 下來的專案裡執行「npx pnpm@10 pack:local /你的專案/vendor」，再到安裝這個指令的專案執行「npm install ./vendor/taiwan-id-ocr-0.0.0.tgz」',
    hint: '加上 --ocr 可辨識圖片。',
    progress: (pages) => `已辨識 ${pages} 頁`,
    caution: '已辨識圖片，但手寫或不清楚的掃描仍可能漏掉，請再檢查副本。',
  },
  folder: {
    ...wording.folder,
    insideSource: '副本不能放在來源資料夾裡面',
    leftOut: (cause) => `未放入副本（${cause}）`,
    systemFiles: (count) => `已略過 ${count} 個系統檔（.DS_Store、Thumbs.db 等）。`,
    unmatchedKeep: (pattern) =>
      `--keep「${pattern}」沒有符合任何檔案${pattern.includes('****') ? '，或遮蔽後同名的檔案不只一個' : ''}。`,
    unmatchedExclude: (pattern) => `--exclude「${pattern}」沒有符合任何檔案或資料夾，請檢查副本的內容。`,
    progress: (files) => `已處理 ${files} 個檔案`,
    summary: ({ masked, copied, 'left-out': leftOut, kept, unchanged, stale, withdrawn }) =>
      `遮蔽 ${masked} 個檔案，照原樣複製 ${copied} 個，未放入 ${leftOut} 個。` +
      (kept > 0 ? `有 ${kept} 個未能完整讀取，仍放入副本。` : '') +
      (unchanged + stale + withdrawn > 0
        ? `輸出資料夾原有的檔案：${unchanged} 個不必更新，${stale} 個已過時，${withdrawn} 個來源已撤下。`
        : ''),
    giveKeep: '無法讀取的檔案，確認內容後可用 --keep 指定要放入的檔案，或用 --keep-unread 全部放入。',
    lookAlikesStay: (count) =>
      `副本裡留有 ${count} 個相似號碼（打錯的證號或流水號）；加上 --mistyped 可一併遮蔽。`,
  },
  discardOutput: (places) => `請捨棄已輸出的內容，因為這些地方無法遮蔽：${places}`,
  notText: '文件不能輸出到終端機；請指定 --output 檔名',
  replacement: ' --with ',

  giveColumn: '請用 --column 指定欄位，或用 --kind 指定種類。',
  columnOfOtherKind: (name, kind) => `檔案裡有${name}的欄位，可用 --kind ${kind} 檢查。`,
  headersAre: (headers) => `現有的欄位：${headers}`,

  row: (row) => `試算表第 ${row} 列`,
  checkedColumns: (sheet, checked) => `${sheet}：${checked}`,
};
