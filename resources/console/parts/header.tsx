import { useState } from "preact/hooks";
import { ROOT, token } from "../state/http";
import { link, login, logOut, mayWrite, showLogin, units, user } from "../state/live";
import { listed, ofGroup, selected, selectedIds, withIds } from "../state/selection";
import { endSolo, solo, switchShow } from "../state/show";
import { KeptStore } from "../state/store";
import { chosenLanguage, language, LANGUAGES, t } from "../state/text";
import { Dialog, IconButton, Operable, Segments } from "./basics";
import { Icon } from "./icon";

export const theme = new KeptStore<string>("localStorage", "projector-theme", "auto");

const isLoopback = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

interface HeaderProps {
  /** A search narrows the blackout only while it is in sight. */
  readonly showsSearch: boolean;
}

/** It stays live while the link seems lost: a blackout is always worth the try. */
function Blackout({ showsSearch }: HeaderProps) {
  const targets = selectedIds.value.length > 0 ? selected() : showsSearch ? listed() : ofGroup();
  const isAll = targets.length === units.value.length;
  return (
    <button
      class="blackout"
      disabled={!mayWrite.value || targets.length === 0}
      onClick={() => void switchShow(targets, "shutter", "closed", t("blackout"))}
    >
      <Icon name="blackout" />
      {t("blackout")} <span class="badge">{isAll ? t("all") : targets.length}</span>
    </button>
  );
}

function Options({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title={t("options")} onClose={onClose}>
      <Segments
        label={t("language")}
        options={LANGUAGES.map(({ code, name }) => [code, name] as const)}
        value={language().code}
        onChoose={(code) => chosenLanguage.set(code)}
      />
      <Segments
        label={t("theme")}
        options={(["auto", "light", "dark"] as const).map((name) => [name, t(name)] as const)}
        value={theme.value}
        onChoose={(name) => theme.set(name)}
      />
      <a href={`${ROOT}/`}>{t("openEditor")}</a>
      <div class="buttons end">
        {token.value && user.value && (
          <button onClick={() => void logOut()}>{t("logOut", { user: user.value })}</button>
        )}
        <button class="primary" onClick={onClose}>
          {t("done")}
        </button>
      </div>
    </Dialog>
  );
}

export function Header(props: HeaderProps) {
  const [showsOptions, setShowsOptions] = useState(false);
  return (
    <header>
      <h1>
        <Icon name="projector" />
        <span>{t("title")}</span>
      </h1>
      <IconButton icon="more" label={t("options")} onClick={() => setShowsOptions(true)} />
      <Blackout {...props} />
      {showsOptions && <Options onClose={() => setShowsOptions(false)} />}
    </header>
  );
}

export function Banners() {
  const isUp = link.value === "up";
  const [soloist] = withIds(solo.value ? [solo.value.id] : []);
  return (
    <div class="banners" role="status">
      {link.value === "lost" && <p class="banner bad">{t("linkLost")}</p>}
      {isUp && !login.value?.type && !isLoopback && <p class="banner">{t("noLogin")}</p>}
      {isUp && !mayWrite.value && (
        <p class="banner">
          {t("readOnly")}
          {!user.value && <button onClick={showLogin}>{t("logIn")}</button>}
        </p>
      )}
      {solo.value && (
        <Operable class="banner warn">
          {t("soloOn", { name: soloist?.name ?? "–" })}
          <button onClick={endSolo}>{t("endSolo")}</button>
        </Operable>
      )}
    </div>
  );
}
