import { useState } from "preact/hooks";
import { Icon } from "../parts/icon";
import { HttpError, ROOT } from "../state/http";
import { connect, logIn, login } from "../state/live";
import { t, type TextKey } from "../state/text";

const PROBLEMS: Readonly<Partial<Record<number, TextKey>>> = { 0: "noAnswer", 401: "forbidden", 500: "tooManyLogins" };

function Credentials() {
  const [problem, setProblem] = useState<TextKey | undefined>(undefined);
  const submit = (event: Event & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    logIn(form.get("username") as string, form.get("password") as string).catch((error: unknown) =>
      setProblem(PROBLEMS[error instanceof HttpError ? error.status : 0] ?? "wrongLogin"),
    );
  };
  return (
    <form onSubmit={submit}>
      <label class="labelled">
        <span>{t("username")}</span>
        <input type="text" name="username" autocomplete="username" autocapitalize="off" required />
      </label>
      <label class="labelled">
        <span>{t("password")}</span>
        <input type="password" name="password" autocomplete="current-password" required />
      </label>
      {problem && (
        <p class="banner bad" role="alert">
          {t(problem)}
        </p>
      )}
      <button class="primary">{t("logIn")}</button>
    </form>
  );
}

export const LoginPage = () => (
  <main class="login">
    <div class="panel">
      <h1>
        <Icon name="projector" /> {t("title")}
      </h1>
      {login.value?.type === "credentials" ? <Credentials /> : <a href={`${ROOT}/`}>{t("logInEditor")}</a>}
      {login.value?.guests && <button onClick={connect}>{t("onlyLook")}</button>}
    </div>
  </main>
);
