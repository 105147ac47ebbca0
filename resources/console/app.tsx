import { useLayoutEffect } from "preact/hooks";
import { BackupsPage } from "./pages/backups";
import { BlendPage } from "./pages/blend";
import { ControlPage } from "./pages/control";
import { CuesPage } from "./pages/cues";
import { FleetPage } from "./pages/fleet";
import { LoginPage } from "./pages/login";
import { SettingsPage } from "./pages/settings";
import { Banners, Header, theme } from "./parts/header";
import { Icon } from "./parts/icon";
import { Notices, QuestionDialog } from "./parts/notices";
import { link } from "./state/live";
import { redraw, useRedraw } from "./state/store";
import { language, t } from "./state/text";

const PAGES = {
  fleet: FleetPage,
  control: ControlPage,
  blend: BlendPage,
  settings: SettingsPage,
  backups: BackupsPage,
  cues: CuesPage,
};
const NAMES = Object.keys(PAGES) as (keyof typeof PAGES)[];

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
prefersDark.addEventListener("change", redraw);
addEventListener("hashchange", redraw);

export function App() {
  useRedraw();
  const current = NAMES.find((name) => location.hash === `#${name}`) ?? "fleet";
  const Page = PAGES[current];
  useLayoutEffect(() => {
    document.documentElement.lang = language().code;
    document.documentElement.dataset.theme = theme.value === "auto" && prefersDark.matches ? "dark" : theme.value;
    document.title = t("title");
  });
  if (link.value === "loggedOut") return <LoginPage />;
  return (
    <div class="app">
      <Header showsSearch={current === "fleet"} />
      <nav aria-label={t("pages")}>
        {NAMES.map((name) => (
          <a href={`#${name}`} aria-current={name === current ? "page" : undefined}>
            <Icon name={name} />
            <span>{t(name)}</span>
          </a>
        ))}
      </nav>
      <Banners />
      <main key={current} class={link.value === "lost" ? "stale" : ""}>
        {link.value === "connecting" ? <p class="empty">{t("connecting")}</p> : <Page />}
      </main>
      <Notices />
      <QuestionDialog />
    </div>
  );
}
