import { dismiss, notices, question } from "../state/notices";
import { t } from "../state/text";
import { Dialog, IconButton } from "./basics";
import { Icon } from "./icon";

export const Notices = () => (
  <div class="notices" role="status">
    {notices.value.map(({ title, lines, failed }) => (
      <div key={title} class={failed ? "notice bad" : "notice"} role={failed ? "alert" : undefined}>
        <Icon name={failed ? "alert" : "check"} />
        <div>
          <strong>{title}</strong>
          {lines.map((line) => (
            <p>{line}</p>
          ))}
        </div>
        <IconButton icon="close" label={t("dismiss")} onClick={() => dismiss(title)} />
      </div>
    ))}
  </div>
);

/** Cancel comes first, and so has the focus: a second Enter agrees to nothing. */
export function QuestionDialog() {
  const asked = question.value;
  if (!asked) return null;
  return (
    <Dialog title={asked.title} onClose={() => asked.answer(false)}>
      {asked.lines.map((line) => (
        <p>{line}</p>
      ))}
      <div class="buttons end">
        <button onClick={() => asked.answer(false)}>{t("cancel")}</button>
        <button class="danger" onClick={() => asked.answer(true)}>
          {asked.verb}
        </button>
      </div>
    </Dialog>
  );
}
