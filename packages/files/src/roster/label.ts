import { headerKey } from './header-key.js';

/** The likelier first. Someone else's name, such as 家長姓名, is better than none. */
const NAME_HEADERS = [
  /^(中文)?姓名|^名字$|^(full )?name$/,
  /^(學生|學員|員工|會員|捐[款贈][人者]|申請人|被保險人|所得人)(姓名|名稱)?/,
  /姓名|抬頭|戶名/,
  /名稱$|\bname$/,
];
const OTHER_THAN_A_NAME = /證|號|碼|電話|地址|日期|生日|性別|類別|金額/;

/** The column, from 0, that says whose row it is. */
export function findLabelColumn(headers: ReadonlyMap<number, string>): number | undefined {
  const keys = [...headers].map(([column, header]) => ({ column, key: headerKey(header) }));
  return NAME_HEADERS.flatMap((pattern) =>
    keys.filter(({ key }) => pattern.test(key) && !OTHER_THAN_A_NAME.test(key)),
  )[0]?.column;
}
