// What XMP metadata (ISO 32000-2, 14.3.2) loses in an edited PDF. A property is an attribute or an element.

/** The namespace of the type Thumbnail (XMP Part 2, 1.2.2.7), under any prefix. */
const THUMBNAIL_NAMESPACE = /xmlns:([\w-]+)\s*=\s*["']http:\/\/ns\.adobe\.com\/xap\/1\.0\/g\/img\//g;

/** PDF/A, PDF/UA and PDF/X all require embedded fonts, and a mask's is not. */
const CLAIMS = /* @__PURE__ */ propertiesNamed(String.raw`xmlns:pdf(?:a|ua|x)id|pdf(?:a|ua|x)id:\w+`);

function propertiesNamed(name: string): RegExp {
  return new RegExp(
    String.raw`\s(?:${name})\s*=\s*(["'])[^]*?\1|<(${name})(?:\s[^>]*?)?(?:/>|>[^]*?</\2\s*>)`,
    'g',
  );
}

export function forCopy(xmp: string): string {
  const prefixes = new Set(Array.from(xmp.matchAll(THUMBNAIL_NAMESPACE), ([, prefix]) => prefix));
  // A picture that is kept under another property, such as PageInfo, loses its data.
  const thumbnails = [String.raw`[\w-]+:Thumbnails`, ...Array.from(prefixes, (prefix) => `${prefix}:image`)];
  return xmp.replace(propertiesNamed(thumbnails.join('|')), '').replace(CLAIMS, '');
}
