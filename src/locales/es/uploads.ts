import type { UploadsRules } from '../../rules/uploads/index.js';
import type { Translations } from '../complete.js';
import { limit, must, mustBe } from './sentences.js';

const fileType = mustBe('un archivo');
const notFile = fileType.default;

export const uploads: Translations<UploadsRules> = {
  fileMime: { ...mustBe('un archivo de tipo {types, or}'), notFile },
  fileSize: {
    ...must('tener un tamaño de entre {min} y {max}'),
    atLeast: limit('tener un tamaño mínimo de {min}', 'tener un tamaño inferior a {min}'),
    atMost: limit('tener un tamaño máximo de {max}', 'tener un tamaño superior a {max}'),
    notFile,
  },
  fileType,
  extension: must('tener la extensión {extensions, or}'),
};
