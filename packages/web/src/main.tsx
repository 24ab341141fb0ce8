import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import * as z from 'zod';
import { CheckView } from './check/check-view.js';
import { IdForm } from './number/id-form.js';
import { TestNumbers } from './number/test-numbers.js';
import { ScanView } from './scan/scan-view.js';
import { ENGLISH } from './words/en.js';
import { CHINESE } from './words/zh-TW.js';

const VIEWS = ['number', 'check', 'scan'] as const;

function onHashChange(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => {
    removeEventListener('hashchange', notify);
  };
}

function Page(): ReactNode {
  const [language, setLanguage] = useState(navigator.language.startsWith('zh') ? CHINESE : ENGLISH);
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const view = VIEWS.find((each) => `#${each}` === hash) ?? 'number';
  useEffect(() => {
    document.documentElement.lang = language.tag;
    document.title = `${language.views[view]} · ${language.title}`;
  }, [language, view]);

  return (
    <>
      <header>
        <h1>{language.title}</h1>
        <div className="actions" role="group" aria-label="Language / 語言">
          {[ENGLISH, CHINESE].map((each) => (
            <button
              key={each.tag}
              lang={each.tag}
              aria-pressed={each === language}
              onClick={() => {
                setLanguage(each);
              }}
            >
              {each.name}
            </button>
          ))}
        </div>
        <p className="note">{language.privacy}</p>
      </header>
      <nav>
        {VIEWS.map((each) => (
          <a key={each} href={`#${each}`} aria-current={each === view ? 'page' : undefined}>
            {language.views[each]}
          </a>
        ))}
      </nav>
      {/* A view that is not shown keeps its results, and its work goes on. */}
      <main>
        <div hidden={view !== 'number'} className="pair">
          <IdForm language={language} />
          <TestNumbers language={language} />
        </div>
        <div hidden={view !== 'check'}>
          <CheckView language={language} />
        </div>
        <div hidden={view !== 'scan'}>
          <ScanView language={language} />
        </div>
      </main>
      <footer className="note">{language.footer}</footer>
    </>
  );
}

// zod would otherwise try `new Function`, which the page's policy forbids.
z.config({ jitless: true });
// A file dropped beside its target would otherwise be opened in place of the page.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}
createRoot(document.getElementById('root')!).render(<Page />);
