import { zhTW as locale } from '@taiwan-id/i18n/zh-TW';
import type { Messages } from './messages.js';
import { usage } from './usage.zh-TW.js';

export const zhTW: Messages = {
  locale,
  fields: { padding: '\u3000', separator: '：' },
  usage,
  refusals: {
    length: (issue, kind) => ['長度不正確。', locale.formatIssue(issue, kind)],
    character: '字元不正確：',
    characterRule: (expected) =>
      expected.kind === 'range'
        ? `這個位置應為${expected.from === '0' ? '數字' : '大寫英文字母'} ${expected.from} 到 ${expected.to}。`
        : `這個位置應為下列字元之一：${expected.chars.join(' ')}`,
    checksum: '檢查碼不正確。',
  },
  countTooSmall: '--count 必須是正整數。',
  wouldAccept: (flags) => `加上 ${flags} 就能通過。`,

  systemErrors: {
    ENOENT: '找不到檔案或資料夾',
    EACCES: '沒有存取權限',
    EISDIR: '這是資料夾',
    ENOTDIR: '路徑中有一段不是資料夾',
    ENOSPC: '磁碟空間不足',
  },
  cannotWrite: (target, cause) => `無法寫入 ${target}：${cause}`,
  readingKeyboard: '沒有指定檔案，請輸入或貼上文字，再按 Ctrl-D。',
  unknownEncoding:
    '編碼看起來不是 UTF-8、UTF-16 或 Big5，全形號碼與標題可能誤判；請轉存為 UTF-8，或指定 --encoding',
  fileTypes: {
    zip: '壓縮檔或 Office 文件（xlsx、docx）',
    'old-office': '舊格式（.xls、.doc）或有密碼保護的 Office 檔案',
    pdf: 'PDF 文件',
    rtf: 'RTF 文件',
    archive: '封存檔或壓縮檔',
    'utf-32': 'UTF-32 文字檔',
    binary: '二進位檔',
  },

  skipped: (cause) => `已略過：${cause}`,
  scanSummary: ({ files, skipped, matches }) =>
    `找到 ${matches} 個號碼；掃描 ${files} 個檔案，略過 ${skipped} 個。`,
  cannotRedact: (cause) => `無法遮蔽：${cause}`,
  notInBig5: '內容是 Big5 編碼，但 --with 含有 Big5 沒有的字元',
  big5CameLate: '以 UTF-8 寫出 --with 之後，才發現內容是 Big5；請指定 --encoding big5',

  cannotCheck: (cause) => `無法讀取：${cause}；請另存為 UTF-8 的 CSV，或沒有密碼的 .xlsx`,
  recordTooLong: (line, limit) => `第 ${line} 行的資料超過 ${limit} 個字元的上限，可能有引號沒有成對`,
  tooManyCells: (line, limit) => `第 ${line} 行的欄位數超過 ${limit} 的上限`,
  notAWorkbook: '這是壓縮檔，不是 .xlsx 活頁簿；請先解壓縮，或另存為 .xlsx 或 CSV',
  damagedWorkbook: (detail) => `活頁簿已損毀（${detail}）`,
  encryptedWorkbook: '活頁簿有密碼保護；請另存一份沒有密碼的檔案',
  workbookTooLarge: {
    piped: (limit) => `活頁簿超過管線輸入的 ${limit} 上限；請改為直接指定檔案`,
    unpacked: (limit) => `活頁簿解開後超過 ${limit} 的上限；請另存為 CSV`,
    text: (limit) => `活頁簿的文字超過 ${limit} 的上限；請另存為 CSV`,
  },
  noSuchSheet: (wanted, sheets) => `找不到工作表 ${wanted}。現有的工作表：${sheets}`,
  noSuchColumn: (wanted) => `找不到欄位 ${wanted}。`,
  noColumnFound: (kind) => `找不到${kind}的欄位。請用 --column 指定欄位，或用 --kind 指定種類。`,
  columnOfOtherKind: (name, kind) => `檔案裡有${name}的欄位，可用 --kind ${kind} 檢查。`,
  headersAre: (headers) => `現有的欄位：${headers}`,
  nothingToCheck: '沒有可檢查的號碼：檔案或欄位是空的。',
  tooManyToCompare: (limit) => `--unique 最多只能比對 ${limit} 個不同的號碼`,

  emptyCell: '儲存格是空的。',
  untidy: (canonical) => `號碼有效，但應寫成 ${canonical}。`,
  droppedZeros: (padded) => `試算表可能刪掉了開頭的 0：${padded} 是有效的號碼。`,
  repeated: (firstPlace) => (firstPlace ? `號碼與 ${firstPlace} 重複。` : '號碼與前面的資料重複。'),
  column: (position, header) => `第 ${position} 欄${header ? `（${header}）` : ''}`,
  checkedColumns: (table, columns) =>
    columns.length ? `${table}：已檢查${columns.join('、')}` : `${table}：沒有可檢查的欄位`,
  checkSummary: ({ checked, valid, invalid, empty, tidied, duplicates }) =>
    `共檢查 ${checked} 筆：有效 ${valid} 筆、無效 ${invalid} 筆；另有空白 ${empty} 筆。需整理格式 ${tidied} 筆` +
    (duplicates ? `，重複 ${duplicates} 筆。` : '。'),
};
