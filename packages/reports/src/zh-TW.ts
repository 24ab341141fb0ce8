import { zhTWFaults } from '@taiwan-id/files/internal';
import type { Wording } from './wording.js';

const unreadPictures = (large: number, small = 0): string =>
  `有 ${[large && `${large} 張大圖片`, small && `${small} 張小圖片`].filter(Boolean).join('與 ')}未讀取`;

export const zhTW: Wording = {
  ...zhTWFaults,
  warnings: {
    pictures: '文件含有圖片，圖片裡的號碼無法辨識，請自行檢查',
    signature: '文件原本有數位簽章，遮蔽後簽章已失效',
    'unknown-encoding': '編碼看起來不是 UTF-8、UTF-16 或 Big5，全形號碼與標題可能誤判；請轉存為 UTF-8',
  },

  unreadPictures,
  picturesRead: (pictures) => `已辨識 ${pictures} 張圖片；手寫或不清楚的掃描仍可能漏掉。`,
  inventoryHeaders: ['檔案', '證號筆數', '不重複筆數', '隱藏筆數', '範例', '未能完整讀取的原因'],
  problemHeaders: ['檔案', '工作表', '列', '欄', '欄位名稱', '內容', '問題'],
  labelHeader: '姓名',

  folder: {
    headers: [
      '檔案',
      '處理結果',
      '副本檔名',
      '已遮蔽筆數',
      '留下的相似號碼',
      '留下的存疑號碼',
      '未讀取的圖片',
      '原因',
      '備註',
    ],
    outcomes: {
      masked: '已遮蔽',
      copied: '照原樣複製',
      'left-out': '未放入',
      'passed-over': '略過',
      stale: '副本已過時',
      withdrawn: '來源已撤下',
    },
    keptUnread: (cause) => `未經讀取，仍放入副本（${cause}）`,
    systemFile: '系統檔，可能留有舊檔名與縮圖',
    passedOver: '與 scan 相同，不予處理',
    stale: '輸出資料夾裡的副本已過時，請刪除後重新執行',
    withdrawn: '來源已撤下或已排除，但仍留在輸出資料夾；若不應公開，請刪除',
  },

  redrawn: (pages) => `第 ${pages} 頁已改為圖片並塗掉證號，其餘文字仍可搜尋`,
  lookAlikes: (count) => `另有 ${count} 個格式像證號的號碼，可能是打錯的證號`,
  doubtful: ({ legacy, embedded }) => {
    const kinds = [
      legacy && `${legacy} 個是舊式統一證號的格式`,
      embedded && `${embedded} 個與其他英數字相連`,
    ];
    return `另有 ${legacy + embedded} 個號碼無法確定是證號，未予處理：${kinds.filter(Boolean).join('，')}。`;
  },
  probablySerials: (count) => `可能是流水號，因為另有 ${count} 個同樣格式的號碼不是有效的證號`,

  column: (position, header, last) =>
    `第 ${position}${last ? ` 至 ${last}` : ''} 欄${header ? `（${header}）` : ''}`,
  table: (line, title) => `第 ${line} 列起的表格${title ? `（${title}）` : ''}`,
  checkedIn: (columns, table = '') =>
    table + (columns.length > 0 ? `已檢查${columns.join('、')}` : '沒有可檢查的欄位'),
  leftOutIn: (columns, table = '') => `${table}未檢查${columns.join('、')}，但其中有格式相似的號碼`,
  hiddenSheet: '這是隱藏的工作表',
  semicolon: '；',
  checkSummary: ({ checked, valid, invalid, empty, tidied, duplicates, passports, passedOver }) =>
    `共檢查 ${checked} 筆：有效 ${valid} 筆、無效 ${invalid} 筆；另有空白 ${empty} 筆。需整理格式 ${tidied} 筆` +
    (duplicates ? `，重複 ${duplicates} 筆。` : '。') +
    (passports ? `護照號碼 ${passports} 筆未檢查。` : '') +
    (passedOver ? `略過標題、合計等 ${passedOver} 列。` : ''),
  scanSummary: ({ files, skipped, entries, containers, matches, allowed, pictures = 0, smallPictures = 0 }) =>
    `找到 ${matches} 個號碼${allowed === undefined ? '' : `，另有 ${allowed} 個在允許清單中`}；掃描 ${files} 個檔案，略過 ${skipped} 個${entries > 0 ? `，另略過 ${containers} 個檔案內的 ${entries} 個項目` : ''}${pictures + smallPictures > 0 ? `；${unreadPictures(pictures, smallPictures)}` : ''}。`,
};
