import { useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { isOneFolder, pick, pickDropped, type Picked } from './dropped-files.js';

type OnPick = (files: Picked[]) => void;

interface Choosing {
  readonly takes: 'file' | 'files' | 'folder';
  readonly onPick: OnPick;
}

function FileInput({ takes, onPick, ...rest }: Choosing & ComponentProps<'input'>): ReactNode {
  return (
    <input
      {...rest}
      type="file"
      multiple={takes !== 'file'}
      {...(takes === 'folder' && { webkitdirectory: '' })}
      onChange={({ target }) => {
        onPick(pick(target.files ?? []));
        // So that the same file can be chosen again once it has been corrected.
        target.value = '';
      }}
    />
  );
}

export function DropZone({
  hint,
  onPick,
  children,
}: {
  hint: string;
  onPick: OnPick;
  children: ReactNode;
}): ReactNode {
  const [isOver, setOver] = useState(false);
  return (
    <div
      className={isOver ? 'drop over' : 'drop'}
      onDragOver={() => {
        setOver(true);
      }}
      onDragLeave={({ currentTarget, relatedTarget }) => {
        setOver(currentTarget.contains(relatedTarget as Node | null));
      }}
      onDrop={(event) => {
        const { dataTransfer, target } = event;
        setOver(false);
        if (target instanceof HTMLInputElement && isOneFolder(dataTransfer)) event.stopPropagation();
        else if (dataTransfer.types.includes('Files')) void pickDropped(dataTransfer).then(onPick);
      }}
    >
      <p>{hint}</p>
      <div className="actions">{children}</div>
      {/* Chromium lists no entries for a page opened from disk, and its file handles leave out names
          such as ~$a.docx without a word. A folder that lands on an input is listed whole. */}
      <FileInput
        takes="folder"
        onPick={onPick}
        className="landing"
        title=""
        tabIndex={-1}
        aria-hidden
        onClick={(event) => {
          event.preventDefault();
        }}
      />
    </div>
  );
}

export function Chooser({ label, ...choosing }: Choosing & { label: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        className={choosing.takes === 'folder' ? undefined : 'primary'}
        onClick={() => input.current?.click()}
      >
        {label}
      </button>
      <FileInput {...choosing} ref={input} hidden />
    </>
  );
}
