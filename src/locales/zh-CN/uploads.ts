import type { UploadsRules } from '../../rules/uploads/index.js';
import type { Translations } from '../complete.js';
import { opposite } from '../template-parts.js';
import { measured, must, mustBe } from './sentences.js';

const file = mustBe('文件');
const notFile = file.default;

export const uploads: Translations<UploadsRules> = {
  fileMime: { ...mustBe('{types, or}类型的文件'), notFile },
  fileSize: {
    ...measured('大小', '在{min}到{max}之间'),
    atLeast: opposite(measured('大小', '小于{min}')),
    atMost: opposite(measured('大小', '超过{max}')),
    notFile,
  },
  fileType: file,
  extension: must('使用扩展名{extensions, or}'),
};
