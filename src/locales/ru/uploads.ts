import type { UploadsRules } from '../../rules/uploads/index.js';
import type { Translations } from '../complete.js';
import { needs, needsElse } from './phrases.js';

const fileType = needs('файл');
const notFile = fileType.default;

export const uploads: Translations<UploadsRules> = {
  fileMime: { ...needs('файл типа {types, or}'), notFile },
  fileSize: {
    ...needs('файл размером от {min} до {max}'),
    atLeast: needsElse('файл размером не меньше {min}', 'файл размером меньше {min}'),
    atMost: needsElse('файл размером не больше {max}', 'файл размером больше {max}'),
    notFile,
  },
  fileType,
  extension: needs('файл с расширением {extensions, or}'),
};
