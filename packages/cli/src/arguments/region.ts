import { normalize, REGIONS, type Region } from '@taiwan-id/core';
import { en } from '@taiwan-id/i18n/en';
import { zhTW } from '@taiwan-id/i18n/zh-TW';

const CITY_OR_COUNTY = /(市|縣|CITY|COUNTY)$/;

/** The region with this letter or name. 市 or 縣 may be left off where only one region fits, as in 台北. */
export function findRegion(text: string): Region | undefined {
  const wanted = normalize(text).replaceAll('台', '臺');
  const fitting = REGIONS.filter((region) =>
    [region, en.regions[region], zhTW.regions[region]]
      .map(normalize)
      .some((name) => name === wanted || name.replace(CITY_OR_COUNTY, '') === wanted),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}
