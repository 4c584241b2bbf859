import type { FilesRules } from '../../rules/files/index.js';
import type { Translations } from '../complete.js';
import { needs } from './phrases.js';

const file = needs('существующий файл');

export const files: Translations<FilesRules> = {
  image: needs('изображение'),
  mimetype: needs('файл типа {type}'),
  directory: needs('существующий каталог'),
  exists: needs('существующий путь'),
  file,
  path: needs('путь'),
  symbolicLink: needs('символическая ссылка'),
  executable: needs('исполняемый файл'),
  readable: needs('существующий путь, доступный для чтения', 'путь, доступный для чтения'),
  writable: needs('существующий путь, доступный для записи', 'путь, доступный для записи'),
  size: {
    ...needs('файл размером от {min} до {max}'),
    atLeast: needs('файл размером не меньше {min}', 'файл размером {min} или больше'),
    atMost: needs('файл размером не больше {max}', 'файл размером {max} или меньше'),
    missing: file.default,
  },
};
