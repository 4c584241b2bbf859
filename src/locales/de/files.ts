import type { FilesRules } from '../../rules/files/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe } from './phrases.js';

const file = mustBe('eine vorhandene Datei');

export const files: Translations<FilesRules> = {
  image: mustBe('ein Bild'),
  mimetype: mustBe('eine Datei vom Typ {type}'),
  directory: mustBe('ein vorhandenes Verzeichnis'),
  exists: must('vorhanden sein'),
  file,
  path: mustBe('ein Pfad'),
  symbolicLink: mustBe('ein symbolischer Link'),
  executable: mustBe('eine ausführbare Datei'),
  readable: {
    default: '{name} muss vorhanden und lesbar sein',
    negative: '{name} darf nicht lesbar sein',
  },
  writable: {
    default: '{name} muss vorhanden und beschreibbar sein',
    negative: '{name} darf nicht beschreibbar sein',
  },
  size: {
    ...mustBe('eine Datei mit einer Größe zwischen {min} und {max}'),
    atLeast: mustBe('eine Datei von mindestens {min}', 'eine Datei von {min} oder mehr'),
    atMost: mustBe('eine Datei von höchstens {max}', 'eine Datei von {max} oder weniger'),
    missing: file.default,
  },
};
