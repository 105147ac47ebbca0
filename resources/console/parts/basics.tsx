import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { mayOperate } from "../state/live";
import { Icon, type IconName } from "./icon";

interface Parent {
  readonly children?: ComponentChildren;
}

/** Whatever changes a projector goes inside: it is disabled for a read-only user, and while the link is lost. */
export const Operable = ({ children, off = false, class: style }: Parent & { off?: boolean; class?: string }) => (
  <fieldset role="none" class={style} disabled={off || !mayOperate()}>
    {children}
  </fieldset>
);

export function Panel({ title, tools, children }: Parent & { title: string; tools?: ComponentChildren }) {
  const id = useId();
  return (
    <section class="panel" aria-labelledby={id}>
      <div class="panel-head">
        <h2 id={id}>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

interface IconButtonProps {
  readonly icon: IconName;
  readonly label: string;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

export const IconButton = ({ icon, label, disabled, onClick }: IconButtonProps) => (
  <button type="button" class="square" aria-label={label} title={label} disabled={disabled} onClick={onClick}>
    <Icon name={icon} />
  </button>
);

interface SegmentsProps<T> {
  readonly label: string;
  readonly options: readonly (readonly [value: T, text: string])[];
  readonly value: unknown;
  readonly onChoose: (value: T) => void;
}

export const Segments = <T,>({ label, options, value, onChoose }: SegmentsProps<T>) => (
  <div class="segments" role="group" aria-label={label}>
    {options.map(([option, text]) => (
      <button type="button" aria-pressed={option === value} onClick={() => onChoose(option)}>
        {text}
      </button>
    ))}
  </div>
);

/** A modal dialog, open for as long as it is drawn. */
export function Dialog({ title, onClose, children }: Parent & { title: string; onClose: () => void }) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => void setTimeout(() => opener instanceof HTMLElement && opener.focus());
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}
