import { useEffect, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { IdForm } from './id-form.js';
import { CHINESE, ENGLISH } from './languages.js';

function Page(): ReactNode {
  const [language, setLanguage] = useState(navigator.language.startsWith('zh') ? CHINESE : ENGLISH);
  useEffect(() => {
    document.documentElement.lang = language.tag;
  }, [language]);

  return (
    <main>
      <header>
        <h1>taiwan-id</h1>
        <div role="group" aria-label="Language / 語言">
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
      </header>
      <IdForm language={language} />
      <footer>{language.footer}</footer>
    </main>
  );
}

createRoot(document.getElementById('root')!).render(<Page />);
