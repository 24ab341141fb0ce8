import { useRef, useState, type ReactNode } from 'react';
import { pick, pickDropped, type Picked } from './dropped-files.js';

type OnPick = (files: Picked[]) => void;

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
      onDragLeave={() => {
        setOver(false);
      }}
      onDrop={({ dataTransfer }) => {
        setOver(false);
        if (dataTransfer.types.includes('Files')) void pickDropped(dataTransfer).then(onPick);
      }}
    >
      <p>{hint}</p>
      <div className="actions">{children}</div>
    </div>
  );
}

export function Chooser({
  label,
  takes,
  onPick,
}: {
  label: string;
  takes: 'file' | 'files' | 'folder';
  onPick: OnPick;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className={takes === 'folder' ? undefined : 'primary'} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={takes !== 'file'}
        {...(takes === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          onPick(pick(target.files ?? []));
          // So that the same file can be chosen again once it has been corrected.
          target.value = '';
        }}
      />
    </>
  );
}
