import { useState, type ReactNode } from 'react';
import { READS_PICTURES, type Search } from '../engine/jobs.js';
import { Chooser, DropZone } from '../parts/drop-zone.js';
import type { Picked } from '../parts/dropped-files.js';
import { ProgressBar, ResultCard, Checkbox } from '../parts/widgets.js';
import type { Language } from '../words/language.js';
import { addFiles, readNamesakes, replaceFile, setAside, type Listed, type SetAside } from './file-list.js';
import { Namesakes } from './namesakes.js';
import { ScanResults } from './scan-results.js';
import { useScan } from './use-scan.js';
import { ScanVerdict } from './verdict.js';

export function ScanView({ language }: { language: Language }): ReactNode {
  const [files, setFiles] = useState<readonly Listed[]>([]);
  const [wasEmpty, setWasEmpty] = useState(false);
  const [search, setSearch] = useState<Search>({ mistyped: true });
  const add = (more: Picked[]): void => {
    setWasEmpty(more.length === 0);
    if (more.length === 0) return;
    void readNamesakes(files, more).then((fingerprints) => {
      setFiles((present) => addFiles(present, more, fingerprints));
    });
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
      {files.length > 0 && <Results files={files} onEdit={setFiles} search={search} language={language} />}
    </>
  );
}

function Results({
  files,
  onEdit,
  search,
  language,
}: {
  files: readonly Listed[];
  onEdit: (edit: (files: readonly Listed[]) => Listed[]) => void;
  search: Search;
  language: Language;
}): ReactNode {
  const { waiting, share, pictures, results } = useScan(files, search);
  const done = files.length - waiting.length;
  const cancelled = files.filter((each) => each.setAside === 'cancelled');
  const mark = (which: readonly Listed[], cause?: SetAside): void => {
    onEdit((all) => setAside(all, which, cause));
  };
  return (
    <ResultCard shownFor={files}>
      {!results && (
        <ProgressBar
          text={language.scanning(done, files.length) + (pictures ? language.picturesSoFar(pictures) : '')}
          share={(done + share) / files.length}
          onCancel={() => {
            mark(waiting, 'cancelled');
          }}
          language={language}
        />
      )}
      <div role="status">{results && <ScanVerdict results={results} language={language} />}</div>
      {results && (
        <>
          {cancelled.length > 0 && (
            <p>
              <button
                onClick={() => {
                  mark(cancelled);
                }}
              >
                {language.searchRest(cancelled.length)}
              </button>
            </p>
          )}
          <Namesakes
            results={results}
            onReplace={(older, newer) => {
              onEdit((all) => replaceFile(all, older, newer));
            }}
            language={language}
          />
          <ScanResults
            results={results}
            search={search}
            onChanged={(changed) => {
              mark(changed, 'changed');
            }}
            language={language}
          />
        </>
      )}
    </ResultCard>
  );
}
