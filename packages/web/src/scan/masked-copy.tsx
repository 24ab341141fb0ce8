import type { Warning } from '@taiwan-id/files';
import { conceal } from '@taiwan-id/reports';
import { useEffect, useState, type ReactNode } from 'react';
import { Engine } from '../engine/engine.js';
import type { Failure, Search } from '../engine/jobs.js';
import { download } from '../parts/download.js';
import { Progress } from '../parts/widgets.js';
import { asSentence, describeFailure } from '../words/failure.js';
import type { Language } from '../words/language.js';

export function MaskedCopy({
  file,
  search,
  language,
}: {
  file: File;
  search: Search;
  language: Language;
}): ReactNode {
  const [running, setRunning] = useState<AbortController>();
  const [ending, setEnding] = useState<{ failure?: Failure; warnings?: Warning[] }>();
  useEffect(() => () => running?.abort(), [running]);

  const start = async (): Promise<void> => {
    const controller = new AbortController();
    setRunning(controller);
    setEnding(undefined);
    const outcome = await new Engine(controller.signal).run('redact', { file, search });
    setRunning(undefined);
    setEnding('result' in outcome ? { warnings: outcome.result.warnings } : outcome);
    // Windows allows no * in a file's name.
    if ('result' in outcome)
      download(outcome.result.copy, language.maskedPrefix + conceal(file.name).replaceAll('*', '_'));
  };

  return (
    <>
      <button onClick={() => void start()}>{language.downloadMasked}</button>
      {running && (
        <Progress
          text={language.masking}
          share={undefined}
          onCancel={() => {
            setRunning(undefined);
          }}
          language={language}
        />
      )}
      <div role="status">
        {ending?.failure && (
          <p className="warning">{asSentence(describeFailure(ending.failure, 'redact', language))}</p>
        )}
        {ending?.warnings && <p className="note">{language.masked}</p>}
        {ending?.warnings?.map(({ code }) => (
          <p key={code} className="warning">
            {asSentence(language.wording.warnings[code])}
          </p>
        ))}
      </div>
    </>
  );
}
