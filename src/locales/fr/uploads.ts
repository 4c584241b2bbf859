import type { UploadsRules } from '../../rules/uploads/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe, mustElse } from './sentences.js';

const file = mustBe('un fichier');
const notFile = file.default;

export const uploads: Translations<UploadsRules> = {
  fileMime: { ...mustBe('un fichier de type {types, or}'), notFile },
  fileSize: {
    ...must('avoir une taille comprise entre {min} et {max}'),
    atLeast: mustElse('avoir une taille d’au moins {min}', 'avoir une taille inférieure à {min}'),
    atMost: mustElse('avoir une taille d’au plus {max}', 'avoir une taille supérieure à {max}'),
    notFile,
  },
  fileType: file,
  extension: must('avoir l’extension {extensions, or}'),
};
