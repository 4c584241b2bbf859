import type { FilesRules } from '../../rules/files/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe } from './sentences.js';

const file = mustBe('un fichier existant');

export const files: Translations<FilesRules> = {
  image: mustBe('une image'),
  mimetype: mustBe('un fichier de type {type}'),
  directory: mustBe('un dossier existant'),
  exists: must('exister'),
  file,
  path: mustBe('un chemin d’accès'),
  symbolicLink: mustBe('un lien symbolique'),
  executable: mustBe('un fichier exécutable'),
  readable: must('exister et être accessible en lecture', 'être accessible en lecture'),
  writable: must('exister et être accessible en écriture', 'être accessible en écriture'),
  size: {
    ...mustBe('un fichier d’une taille comprise entre {min} et {max}'),
    atLeast: mustBe('un fichier d’au moins {min}', 'un fichier de {min} ou plus'),
    atMost: mustBe('un fichier d’au plus {max}', 'un fichier de {max} ou moins'),
    missing: file.default,
  },
};
