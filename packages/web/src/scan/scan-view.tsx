import { useState, type ReactNode } from 'react';
import { READS_PICTURES, type Search } from '../engine/jobs.js';
import { Chooser, DropZone } from '../parts/drop-zone.js';
import { addFiles, type Picked } from '../parts/dropped-files.js';
import { ProgressBar, ResultCard, Checkbox } from '../parts/widgets.js';
import type { Language } from '../words/language.js';
import { ScanResults } from './scan-results.js';
import { useScan } from './use-scan.js';
import { ScanVerdict } from './verdict.js';

export function ScanView({ language }: { language: Language }): ReactNode {
  const [files, setFiles] = useState<readonly Picked[]>([]);
  const [wasEmpty, setWasEmpty] = useState(false);
  const [search, setSearch] = useState<Search>({ mistyped: true });
  const add = (more: Picked[]): void => {
    setWasEmpty(more.length === 0);
    if (more.length > 0) setFiles((present) => addFiles(present, more));
  };
  return (
    <>
      <section className="card">
        <DropZone hint={files.length > 0 ? language.dropMore : language.dropFiles} onPick={add}>
          <Chooser label={language.chooseFiles} takes="files" onPick={add} />
          <Chooser label={language.chooseFolder} takes="folder" onPick={add} />
          {files.length > 0 && (
            <button
              onClick={() => {
                setFiles([]);
              }}
            >
              {language.startOver}
            </button>
          )}
        </DropZone>
        <p className="note">
          {READS_PICTURES ? (
            language.readsPictures
          ) : (
            <>
              {language.noPictures} <a href="ocr.html#scan">{language.otherPage}</a>
            </>
          )}
        </p>
        <div role="status">{wasEmpty && <p className="warning">{language.noFiles}</p>}</div>
        {(['mistyped', 'legacy', 'embedded'] as const).map((option) => (
          <Checkbox
            key={option}
            label={language[option]}
            isOn={search[option] ?? false}
            onChange={(isOn) => {
              setSearch({ ...search, [option]: isOn || undefined });
            }}
          />
        ))}
      </section>
      {files.length > 0 && <Results files={files} search={search} language={language} />}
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
  const { done, pictures, results, cancel } = useScan(files, search);
  return (
    <ResultCard shownFor={files}>
      {!results && (
        <ProgressBar
          text={
            language.scanning(Math.floor(done), files.length) +
            (pictures ? language.picturesSoFar(pictures) : '')
          }
          share={done / files.length}
          onCancel={cancel}
          language={language}
        />
      )}
      <div role="status">{results && <ScanVerdict results={results} language={language} />}</div>
      {results && <ScanResults results={results} search={search} language={language} />}
    </ResultCard>
  );
}
