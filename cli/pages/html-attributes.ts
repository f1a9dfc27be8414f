// Bemjson spells attributes as HTML does, and React wants its own names.

const CAMEL_CASE =
  `acceptCharset accessKey allowFullScreen autoComplete autoFocus autoPlay cellPadding cellSpacing charSet
  colSpan contentEditable crossOrigin dateTime encType enterKeyHint fetchPriority formAction formMethod frameBorder
  hrefLang httpEquiv inputMode itemProp itemScope itemType maxLength minLength noValidate playsInline readOnly
  referrerPolicy rowSpan spellCheck srcSet tabIndex useMap`.split(/\s+/);

const REACT_NAMES = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
  ...CAMEL_CASE.map((name) => [name.toLowerCase(), name] as const),
]);

/** Splits at the semicolons that stand outside quotes and brackets, as that of `url(data:…;base64,…)` does not. */
function declarationsOf(style: string): string[] {
  const declarations = [''];
  let depth = 0;
  let quote = '';
  for (const char of style) {
    if (quote) quote = char === quote ? '' : quote;
    else if (char === '"' || char === "'") quote = char;
    else if (char === '(' || char === ')') depth += char === '(' ? 1 : -1;
    if (char === ';' && !quote && depth === 0) declarations.push('');
    else declarations[declarations.length - 1] += char;
  }
  return declarations;
}

function styleOf(style: string): object {
  const entries = declarationsOf(style).flatMap((declaration) => {
    const colon = declaration.indexOf(':');
    if (colon < 0) return [];
    const name = declaration.slice(0, colon).trim();
    const key = name.startsWith('--') ? name : name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    return [[key, declaration.slice(colon + 1).trim()]];
  });
  return Object.fromEntries(entries);
}

export function reactAttributes(attrs: unknown): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(Object(attrs)).map(([name, value]) => [
      REACT_NAMES.get(name.replaceAll('-', '')) ?? name,
      name === 'style' && typeof value === 'string' ? styleOf(value) : value,
    ]),
  );
}
