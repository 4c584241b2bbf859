// The few failures of LIVR that no rule of the catalogue has words for. The translations are
// model-translated. `not` stops at a document's outermost object, so it never negates one of these.

import type { RuleText } from '../messages/locale.js';

type Wordings = Pick<RuleText, 'templates' | 'translations'>;

function inEveryLanguage(english: string, others: Record<string, string>): Wordings {
  const translations = Object.entries(others).map(
    ([tag, text]) => [tag, { default: text }] as const,
  );
  return {
    templates: { default: english, negative: english },
    translations: Object.fromEntries(translations),
  };
}

export const INVALID = /* @__PURE__ */ inEveryLanguage('{name} must be valid', {
  de: '{name} muss gültig sein',
  es: '{name} debe tener un valor válido',
  fr: '{name} doit être valide',
  'pt-BR': '{name} deve ter um valor válido',
  ru: '{name}: недопустимое значение',
  'zh-CN': '{name}必须有效',
});

export const UNKNOWN_SELECTOR = /* @__PURE__ */ inEveryLanguage(
  '{name} must be an object whose {key, quoted} is {tags, quoted or}',
  {
    de: '{name} muss ein Objekt sein, dessen {key, quoted} den Wert {tags, quoted or} hat',
    es: '{name} debe ser un objeto cuyo {key, quoted} sea {tags, quoted or}',
    fr: '{name} doit être un objet dont {key, quoted} vaut {tags, quoted or}',
    'pt-BR': '{name} deve ser um objeto cujo {key, quoted} seja {tags, quoted or}',
    ru: '{name}: требуется объект, в котором {key, quoted} имеет значение {tags, quoted or}',
    'zh-CN': '{name}必须是{key, quoted}为{tags, quoted or}的对象',
  },
);

export const INCOMPARABLE_ITEMS = /* @__PURE__ */ inEveryLanguage(
  '{name} must be a list of nothing but text, numbers, true and false',
  {
    de: '{name} darf nur Texte, Zahlen und Wahrheitswerte enthalten',
    es: '{name} debe contener solo textos, números y valores booleanos',
    fr: '{name} ne doit contenir que des textes, des nombres et des booléens',
    'pt-BR': '{name} deve conter apenas textos, números e valores booleanos',
    ru: '{name}: список может содержать только строки, числа и логические значения',
    'zh-CN': '{name}只能包含字符串、数字和布尔值',
  },
);
