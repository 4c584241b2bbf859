import type { FilesRules } from '../../rules/files/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe } from './sentences.js';

const file = mustBe('un archivo existente');

export const files: Translations<FilesRules> = {
  image: mustBe('una imagen'),
  mimetype: mustBe('un archivo de tipo {type}'),
  directory: mustBe('un directorio existente'),
  exists: must('existir'),
  file,
  path: mustBe('una ruta'),
  symbolicLink: mustBe('un enlace simbólico'),
  executable: mustBe('un archivo ejecutable'),
  readable: must('existir y permitir la lectura', 'permitir la lectura'),
  writable: must('existir y permitir la escritura', 'permitir la escritura'),
  size: {
    ...mustBe('un archivo de entre {min} y {max}'),
    atLeast: mustBe('un archivo de al menos {min}', 'un archivo de {min} o más'),
    atMost: mustBe('un archivo de {max} como máximo', 'un archivo de {max} o menos'),
    missing: file.default,
  },
};
