/**
 * Marks a name or a phrase for translation, and leaves it in English until `localise` shows it.
 * A whole sentence needs no mark.
 */
export const msg = (parts: TemplateStringsArray, ...values: (string | number)[]): string =>
  String.raw({ raw: parts }, ...values)
