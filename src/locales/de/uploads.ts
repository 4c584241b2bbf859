import type { UploadsRules } from '../../rules/uploads/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe, mustElse } from './phrases.js';

const fileType = mustBe('eine Datei');
const notFile = fileType.default;

export const uploads: Translations<UploadsRules> = {
  fileMime: { ...mustBe('eine Datei vom Typ {types, or}'), notFile },
  fileSize: {
    ...must('zwischen {min} und {max} groß sein'),
    atLeast: mustElse('mindestens {min} groß sein', 'kleiner als {min} sein'),
    atMost: {
      default: '{name} darf höchstens {max} groß sein',
      negative: '{name} muss größer als {max} sein',
    },
    notFile,
  },
  fileType,
  extension: must('die Dateiendung {extensions, or} haben'),
};
