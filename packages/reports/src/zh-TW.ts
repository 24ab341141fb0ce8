import { zhTW as locale } from '@taiwan-id/i18n/zh-TW';
import type { Wording } from './wording.js';

const unreadPictures = (large: number, small = 0): string =>
  `有 ${[large && `${large} 張大圖片`, small && `${small} 張小圖片`].filter(Boolean).join('與 ')}未讀取`;

export const zhTW: Wording = {
  locale,
  fileTypes: {
    text: '文字檔',
    zip: '壓縮檔，或不支援的 Office 文件',
    'old-office': '舊格式的 Office 檔案',
    mail: '電子郵件',
    pdf: 'PDF 文件',
    rtf: 'RTF 文件',
    archive: '封存檔或壓縮檔',
    'utf-32': 'UTF-32 文字檔',
    binary: '圖片或其他無法讀取文字的檔案',
  },
  warnings: {
    pictures: '文件含有圖片，圖片裡的號碼無法辨識，請自行檢查',
    signature: '文件原本有數位簽章，遮蔽後簽章已失效',
    'unknown-encoding': '編碼看起來不是 UTF-8、UTF-16 或 Big5，全形號碼與標題可能誤判；請轉存為 UTF-8',
  },

  parts: {
    header: '頁首或頁尾',
    note: '註腳或備忘稿',
    comment: '註解',
    deletion: '已刪除的文字',
    field: '欄位',
    link: '連結',
    property: '檔案屬性',
    name: '檔名',
    cache: '暫存資料',
    other: '檔案其他位置',
  },
  sheetName: '工作表名稱',
  page: (page) => `第 ${page} 頁`,
  hidden: '隱藏',
  list: (items) => items.join('、'),
  unread: { password: '有密碼保護', damaged: '檔案已損毀' },
  causes: {
    bug: '本工具讀取時發生錯誤，並非檔案有問題；請回報給開發者',
    'no-webassembly': '讀取圖片或 PDF 需要 WebAssembly，但這個環境已將它停用',
  },
  undecodedPages: (pages) => `圖片的第 ${pages} 頁無法解碼`,
  undecodedStream: 'PDF 有一部分的編碼方式無法解讀',
  onlyPictures: (pages) =>
    pages ? `第 ${pages} 頁只有圖片，或其中的文字無法辨識` : '內容只有圖片，無法辨識其中的文字',
  unreadPictures,
  inPicture: '圖片中',
  inBarcode: '條碼中',
  picturesRead: (pictures) => `已辨識 ${pictures} 張圖片；手寫或不清楚的掃描仍可能漏掉。`,
  inventoryHeaders: ['檔案', '證號筆數', '不重複筆數', '隱藏筆數', '範例', '未能完整讀取的原因'],
  problemHeaders: ['檔案', '工作表', '列', '欄', '欄位名稱', '內容', '問題'],
  labelHeader: '姓名',

  cannotMaskPages: (pages) => `遮蔽第 ${pages} 頁會改動號碼以外的內容`,
  misplacedText: (pages) => `第 ${pages} 頁的證號是隱藏文字，該處卻沒有任何字跡，證號可能在圖片的其他位置`,
  redrawn: (pages) => `第 ${pages} 頁已改為圖片並塗掉證號，其餘文字仍可搜尋`,
  removeBarcode: '；請先從文件中移除條碼，再試一次',
  cannotFreeze: (cell) =>
    `${cell} 的公式用到要遮蔽的證號，但沒有可以取代公式的計算結果；請先用試算表程式開啟並另存為 .xlsx，再遮蔽`,
  cannotFindPreview: '內嵌物件的預覽圖可能顯示證號的數字，而且無法與其他圖片區分',
  lookAlikes: (count) => `另有 ${count} 個格式像證號的號碼，可能是打錯的證號`,
  doubtful: ({ legacy, embedded }) => {
    const kinds = [
      legacy && `${legacy} 個是舊式統一證號的格式`,
      embedded && `${embedded} 個與其他英數字相連`,
    ];
    return `另有 ${legacy + embedded} 個號碼無法確定是證號，未予處理：${kinds.filter(Boolean).join('，')}。`;
  },
  probablySerials: (count) => `可能是流水號，因為另有 ${count} 個同樣格式的號碼不是有效的證號`,
  redactAdvice: {
    pdf: '；請先遮蔽原始文件，再重新匯出',
    'old-office': '；請先另存為 .docx 或 .xlsx 等新格式，再遮蔽',
    rtf: '；請先另存為 .docx 等新格式，再遮蔽',
    archive: '；請先解壓縮，再遮蔽整個資料夾',
  },
  leftOver: (places) => `${places} 無法遮蔽，因此沒有產生副本`,
  cannotCheck: (cause) => `無法讀取${cause}；請另存為 UTF-8 的 CSV，或沒有密碼的 .xlsx`,
  cannotRedact: (cause) => `無法遮蔽${cause}`,
  notAWorkbook: '這是文件或 zip 檔，不是 .xlsx 或 .ods 試算表；請把表格複製到試算表，或先解壓縮',
  damaged: (detail) => `檔案已損毀（${detail}）`,
  password: '檔案有密碼保護；請另存一份沒有密碼的檔案',
  overLimit: {
    inputBytes: (limit) => `檔案超過 ${limit} 的上限`,
    recordCharacters: (limit, line) => `第 ${line} 行的資料超過 ${limit} 個字元的上限，可能有引號沒有成對`,
    rowCells: (limit, line) => `第 ${line} 行的欄位數超過 ${limit} 的上限`,
    uniqueNumbers: (limit) => `檢查重複時，最多只能比對 ${limit} 個不同的號碼`,
    bufferedBytes: (limit) =>
      `超過可暫存在記憶體的 ${limit} 上限；若是管線輸入或壓縮檔內的檔案，請直接提供這個檔案`,
    documentBytes: (limit) => `文件解開後超過 ${limit} 的上限`,
    wholeFileBytes: (limit) => `檔案或其中的一封郵件超過這種格式的 ${limit} 上限`,
    pdfBytes: (limit) => `這份 PDF 需要的記憶體超過 ${limit} 的上限`,
    pixels: (limit) => `圖片超過 ${limit} 像素的上限`,
    depth: (limit) => `檔案層層內含，超過 ${limit} 層的上限`,
    unpackedBytes: (limit) => `解開後超過 ${limit} 的上限`,
    unpackedRatio: (limit) => `解開後超過原本大小 ${limit} 倍的上限`,
    seconds: (limit) => `讀取時間超過 ${limit} 秒的上限`,
    sharedTextBytes: (limit) => `活頁簿的文字超過 ${limit} 的上限；請另存為 CSV`,
  },
  nothingToCheck: '沒有可檢查的號碼：檔案或欄位是空的。',

  emptyCell: '儲存格是空的。',
  unevaluated: '公式還沒有計算結果；請用試算表軟體開啟後重新存檔。',
  placeholder: '全部是 0 代表「沒有統一編號」，不是真正的統一編號。',
  untidy: (canonical) => `號碼有效，但應寫成 ${canonical}。`,
  droppedZeros: (padded) => `試算表可能刪掉了開頭的 0：${padded} 是有效的號碼。`,
  repeated: (firstPlace) => (firstPlace ? `號碼與 ${firstPlace} 重複。` : '號碼與前面的資料重複。'),
  column: (position, header, last) =>
    `第 ${position}${last ? ` 至 ${last}` : ''} 欄${header ? `（${header}）` : ''}`,
  table: (line, title) => `第 ${line} 列起的表格${title ? `（${title}）` : ''}`,
  checkedIn: (columns, table = '') =>
    table + (columns.length > 0 ? `已檢查${columns.join('、')}` : '沒有可檢查的欄位'),
  semicolon: '；',
  checkSummary: ({ checked, valid, invalid, empty, tidied, duplicates }) =>
    `共檢查 ${checked} 筆：有效 ${valid} 筆、無效 ${invalid} 筆；另有空白 ${empty} 筆。需整理格式 ${tidied} 筆` +
    (duplicates ? `，重複 ${duplicates} 筆。` : '。'),
  scanSummary: ({ files, skipped, matches, allowed, pictures = 0, smallPictures = 0 }) =>
    `找到 ${matches} 個號碼${allowed === undefined ? '' : `，另有 ${allowed} 個在允許清單中`}；掃描 ${files} 個檔案，略過 ${skipped} 個${pictures + smallPictures > 0 ? `；${unreadPictures(pictures, smallPictures)}` : ''}。`,
};
