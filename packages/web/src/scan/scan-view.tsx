import { useState, type ReactNode } from 'react';
import type { Search } from '../engine/jobs.js';
import { Chooser, DropZone } from '../parts/drop-zone.js';
import type { Picked } from '../parts/dropped-files.js';
import { Progress, Toggle } from '../parts/widgets.js';
import type { Language } from '../words/language.js';
import { Findings, Totals } from './findings.js';
import { useScan } from './use-scan.js';

export function ScanView({ language }: { language: Language }): ReactNode {
  const [files, setFiles] = useState<readonly Picked[]>();
  const [search, setSearch] = useState<Search>({ legacy: false, embedded: false });
  return (
    <>
      <section className="card">
        <DropZone hint={language.dropFiles} onPick={setFiles}>
          <Chooser label={language.chooseFiles} takes="files" onPick={setFiles} />
          <Chooser label={language.chooseFolder} takes="folder" onPick={setFiles} />
        </DropZone>
        {(['legacy', 'embedded'] as const).map((option) => (
          <Toggle
            key={option}
            label={language[option]}
            isOn={search[option]}
            onChange={(isOn) => {
              setSearch({ ...search, [option]: isOn });
            }}
          />
        ))}
      </section>
      {files && (
        <section className="card">
          {files.length > 0 ? (
            <Results files={files} search={search} language={language} />
          ) : (
            <p role="status">{language.noFiles}</p>
          )}
        </section>
      )}
    </>
  );
}

function Results({
  files,
  search,
  language,
}: {
  files: readonly Picked[];
  search: Search;
  language: Language;
}): ReactNode {
  const { done, results, cancel } = useScan(files, search);
  return (
    <>
      {!results && (
        <Progress
          text={language.scanning(Math.floor(done), files.length)}
          share={done / files.length}
          onCancel={cancel}
          language={language}
        />
      )}
      <div role="status">{results && <Totals results={results} language={language} />}</div>
      {results && <Findings results={results} search={search} language={language} />}
    </>
  );
}
