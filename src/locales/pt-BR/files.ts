import type { FilesRules } from '../../rules/files/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe } from './sentences.js';

const file = mustBe('um arquivo existente');

export const files: Translations<FilesRules> = {
  image: mustBe('uma imagem'),
  mimetype: mustBe('um arquivo do tipo {type}'),
  directory: mustBe('um diretório existente'),
  exists: must('existir'),
  file,
  path: mustBe('um caminho'),
  symbolicLink: mustBe('um link simbólico'),
  executable: mustBe('um arquivo executável'),
  readable: must('existir e permitir leitura', 'permitir leitura'),
  writable: must('existir e permitir gravação', 'permitir gravação'),
  size: {
    ...mustBe('um arquivo com tamanho entre {min} e {max}'),
    atLeast: mustBe('um arquivo de pelo menos {min}', 'um arquivo de {min} ou mais'),
    atMost: mustBe('um arquivo de no máximo {max}', 'um arquivo de {max} ou menos'),
    missing: file.default,
  },
};
