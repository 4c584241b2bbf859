import type { UploadsRules } from '../../rules/uploads/index.js';
import type { Translations } from '../complete.js';
import { limit, must, mustBe } from './sentences.js';

const fileType = mustBe('um arquivo');
const notFile = fileType.default;

export const uploads: Translations<UploadsRules> = {
  fileMime: { ...mustBe('um arquivo do tipo {types, or}'), notFile },
  fileSize: {
    ...must('ter entre {min} e {max}'),
    atLeast: limit('ter pelo menos {min}', 'ter menos de {min}'),
    atMost: limit('ter no máximo {max}', 'ter mais de {max}'),
    notFile,
  },
  fileType,
  extension: must('ter a extensão {extensions, or}'),
};
