import { zhTW as locale } from '@taiwan-id/i18n/zh-TW';
import type { Wording } from './wording.js';

export const zhTW: Wording = {
  locale,
  fileTypes: {
    text: '文字檔',
    zip: '壓縮檔或 Office 文件（xlsx、docx）',
    'old-office': '舊格式（.xls、.doc）或有密碼保護的 Office 檔案',
    pdf: 'PDF 文件',
    rtf: 'RTF 文件',
    archive: '封存檔或壓縮檔',
    'utf-32': 'UTF-32 文字檔',
    binary: '二進位檔',
  },
  warnings: {
    'unknown-encoding': '編碼看起來不是 UTF-8、UTF-16 或 Big5，全形號碼與標題可能誤判；請轉存為 UTF-8',
  },

  cannotCheck: (cause) => `無法讀取：${cause}；請另存為 UTF-8 的 CSV，或沒有密碼的 .xlsx`,
  cannotRedact: (cause) => `無法遮蔽：${cause}`,
  notAWorkbook: '這是壓縮檔，不是 .xlsx 活頁簿；請先解壓縮，或另存為 .xlsx 或 CSV',
  damaged: (detail) => `活頁簿已損毀（${detail}）`,
  password: '活頁簿有密碼保護；請另存一份沒有密碼的檔案',
  overLimit: {
    inputBytes: (limit) => `檔案超過 ${limit} 的上限`,
    recordCharacters: (limit, line) => `第 ${line} 行的資料超過 ${limit} 個字元的上限，可能有引號沒有成對`,
    rowCells: (limit, line) => `第 ${line} 行的欄位數超過 ${limit} 的上限`,
    uniqueNumbers: (limit) => `--unique 最多只能比對 ${limit} 個不同的號碼`,
    bufferedBytes: (limit) => `活頁簿超過管線輸入的 ${limit} 上限；請改為直接指定檔案`,
    documentBytes: (limit) => `活頁簿解開後超過 ${limit} 的上限；請另存為 CSV`,
    sharedTextBytes: (limit) => `活頁簿的文字超過 ${limit} 的上限；請另存為 CSV`,
  },
  nothingToCheck: '沒有可檢查的號碼：檔案或欄位是空的。',

  emptyCell: '儲存格是空的。',
  unevaluated: '公式還沒有計算結果；請用試算表軟體開啟後重新存檔。',
  placeholder: '全部是 0 代表「沒有統一編號」，不是真正的統一編號。',
  untidy: (canonical) => `號碼有效，但應寫成 ${canonical}。`,
  droppedZeros: (padded) => `試算表可能刪掉了開頭的 0：${padded} 是有效的號碼。`,
  repeated: (firstPlace) => (firstPlace ? `號碼與 ${firstPlace} 重複。` : '號碼與前面的資料重複。'),
  column: (position, header) => `第 ${position} 欄${header ? `（${header}）` : ''}`,
  checkSummary: ({ checked, valid, invalid, empty, tidied, duplicates }) =>
    `共檢查 ${checked} 筆：有效 ${valid} 筆、無效 ${invalid} 筆；另有空白 ${empty} 筆。需整理格式 ${tidied} 筆` +
    (duplicates ? `，重複 ${duplicates} 筆。` : '。'),
  scanSummary: ({ files, skipped, matches }) =>
    `找到 ${matches} 個號碼；掃描 ${files} 個檔案，略過 ${skipped} 個。`,
};
