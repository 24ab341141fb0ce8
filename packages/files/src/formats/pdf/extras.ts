// All of a PDF's text that is not drawn on its pages.
import type { Paragraphs } from '../../document/paragraph.js';
import type { Engine } from './engine.js';

const ANNOTATION = { link: 2, popup: 16, file: 17, field: 20 };
const NORMAL_APPEARANCE = 0;
const HIDDEN_FLAGS = 2 | 32;

export interface Attachment {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export function readAttachment(engine: Engine, handle: number): Attachment {
  const { api } = engine;
  return {
    name: engine.text((buffer, size) => api.FPDFAttachment_GetName(handle, buffer, size)),
    bytes: engine.bytesWithSize((buffer, size, needed) =>
      api.FPDFAttachment_GetFile(handle, buffer, size, needed),
    ),
  };
}

function targetOf(engine: Engine, document: number, action: number): string {
  const { api } = engine;
  if (!action) return '';
  return (
    engine.utf8((buffer, size) => api.FPDFAction_GetURIPath(document, action, buffer, size)) ||
    engine.utf8((buffer, size) => api.FPDFAction_GetFilePath(action, buffer, size))
  );
}

/** Notes, links and form fields. Returns the files that are attached to the page. `form` is 0 if there is none. */
export function readAnnotations(
  engine: Engine,
  { document, form, page }: { document: number; form: number; page: number },
  number: number,
  paragraphs: Paragraphs,
): Attachment[] {
  const { api } = engine;
  const files: Attachment[] = [];
  for (let index = 0, count = api.FPDFPage_GetAnnotCount(page); index < count; index++) {
    const annotation = api.FPDFPage_GetAnnot(page, index);
    const type = api.FPDFAnnot_GetSubtype(annotation);
    const part = type === ANNOTATION.field ? 'field' : type === ANNOTATION.link ? 'link' : 'comment';
    const hidden = (api.FPDFAnnot_GetFlags(annotation) & HIDDEN_FLAGS) !== 0;
    const add = (text: string, isCopy: boolean): void => {
      paragraphs.addText(text, { page: number, part, hidden, isCopy });
    };
    const valueOf = (key: string): string =>
      engine.text((buffer, size) => api.FPDFAnnot_GetStringValue(annotation, key, buffer, size));

    add(valueOf('Contents'), type === ANNOTATION.popup || type === ANNOTATION.link);
    for (const key of ['T', 'TU', 'Subj', 'RC', 'V', 'DV']) add(valueOf(key), true);
    add(
      engine
        .text((buffer, size) => api.FPDFAnnot_GetAP(annotation, NORMAL_APPEARANCE, buffer, size))
        .match(/\([^()]*\)/g)
        ?.join('') ?? '',
      true,
    );
    if (type === ANNOTATION.link)
      add(targetOf(engine, document, api.FPDFLink_GetAction(api.FPDFAnnot_GetLink(annotation))), false);
    else if (type === ANNOTATION.file)
      files.push(readAttachment(engine, api.FPDFAnnot_GetFileAttachment(annotation)));
    else if (type === ANNOTATION.field && form) {
      add(
        engine.text((buffer, size) => api.FPDFAnnot_GetFormFieldValue(form, annotation, buffer, size)),
        false,
      );
      for (let option = api.FPDFAnnot_GetOptionCount(form, annotation) - 1; option >= 0; option--)
        add(
          engine.text((buffer, size) => api.FPDFAnnot_GetOptionLabel(form, annotation, option, buffer, size)),
          true,
        );
    }
    api.FPDFPage_CloseAnnot(annotation);
  }
  return files;
}

/** Properties, bookmarks, scripts and XFA forms. */
export function readDocumentText(engine: Engine, document: number, paragraphs: Paragraphs): void {
  const { api } = engine;
  for (let index = 0, count = api.EPDF_GetMetaKeyCount(document, false); index < count; index++) {
    const key = engine.utf8((buffer, size) => api.EPDF_GetMetaKeyName(document, index, false, buffer, size));
    paragraphs.addText(
      engine.text((buffer, size) => api.FPDF_GetMetaText(document, key, buffer, size)),
      { part: 'property' },
      index + 1,
    );
  }

  // A Set visits each once, even if the bookmarks run in a circle.
  const bookmarks = new Set([api.FPDFBookmark_GetFirstChild(document, 0)]);
  for (const bookmark of bookmarks) {
    if (!bookmark) continue;
    bookmarks
      .add(api.FPDFBookmark_GetFirstChild(document, bookmark))
      .add(api.FPDFBookmark_GetNextSibling(document, bookmark));
    paragraphs.addText(
      engine.text((buffer, size) => api.FPDFBookmark_GetTitle(bookmark, buffer, size)),
      { part: 'other' },
    );
    paragraphs.addText(targetOf(engine, document, api.FPDFBookmark_GetAction(bookmark)), { part: 'link' });
  }

  for (let index = api.FPDFDoc_GetJavaScriptActionCount(document) - 1; index >= 0; index--) {
    const script = api.FPDFDoc_GetJavaScriptAction(document, index);
    paragraphs.addText(
      engine.text((buffer, size) => api.FPDFJavaScriptAction_GetScript(script, buffer, size)),
      { part: 'other' },
    );
    api.FPDFDoc_CloseJavaScriptAction(script);
  }
  for (let index = api.FPDF_GetXFAPacketCount(document) - 1; index >= 0; index--) {
    const packet = engine.bytesWithSize((buffer, size, needed) =>
      api.FPDF_GetXFAPacketContent(document, index, buffer, size, needed),
    );
    paragraphs.addText(new TextDecoder().decode(packet), { part: 'field', isCopy: true });
  }
}
