import type { NumbersRules } from '../../rules/numbers/index.js';
import type { Translations } from '../complete.js';
import { mustBe, suchAs } from './sentences.js';

const tooLarge = '{name}过大，无法校验：最多只能有{maxDigits}位数字';

export const numbers: Translations<NumbersRules> = {
  negative: mustBe('负数'),
  positive: mustBe('正数'),
  finite: mustBe('有限的数字'),
  infinite: mustBe('无穷大'),
  nan: mustBe('NaN'),
  even: mustBe('偶数'),
  factor: mustBe('{dividend}的因数'),
  multiple: mustBe('{divisor}的倍数'),
  odd: mustBe('奇数'),
  range: mustBe('从{start}（含）到{stop}（不含）、步长为{step}的数字'),
  decimal: mustBe('恰好有{places}位小数的数字'),
  decimalPlaces: {
    ...mustBe('有{min}到{max}位小数的数字'),
    atLeast: mustBe('至少有{min}位小数的数字'),
    atMost: mustBe('最多有{max}位小数的数字'),
  },
  money: mustBe('最多有2位小数的金额', '金额'),
  fibonacci: { ...mustBe('斐波那契数'), tooLarge },
  perfectSquare: { ...mustBe('完全平方数'), tooLarge },
  primeNumber: { ...mustBe('质数'), tooLarge },
  latitude: mustBe('-90到90之间的纬度', '纬度'),
  longitude: mustBe('-180到180之间的经度', '经度'),
  base: { ...mustBe('{radix}进制数'), digits: mustBe('用{digits, quoted}中的字符表示的数') },
  fraction: suchAs('分数', '3/4'),
  roman: mustBe('大写的罗马数字（例如XIV）', '罗马数字'),
};
