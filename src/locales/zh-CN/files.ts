import type { FilesRules } from '../../rules/files/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe } from './sentences.js';

const file = mustBe('已存在的文件');

export const files: Translations<FilesRules> = {
  image: mustBe('图片'),
  mimetype: mustBe('{type}类型的文件'),
  directory: mustBe('已存在的目录'),
  exists: must('存在'),
  file,
  path: mustBe('路径'),
  symbolicLink: mustBe('符号链接'),
  executable: mustBe('可执行文件'),
  readable: must('存在且可读', '是可读的'),
  writable: must('存在且可写', '是可写的'),
  size: {
    ...mustBe('大小在{min}到{max}之间的文件'),
    atLeast: mustBe('不小于{min}的文件', '大于或等于{min}的文件'),
    atMost: mustBe('不超过{max}的文件', '小于或等于{max}的文件'),
    missing: file.default,
  },
};
