import { ProjectorError } from "../../src/errors";
import type { Line } from "../../src/line/line";
import { LinePool, type Route } from "../../src/line/pool";
import type { Projector } from "../../src/projector/projector";
import type { Dialect } from "../../src/protocols/protocol";

function withoutLogin(dialect: Dialect): Dialect {
  return {
    ...dialect,
    session(host) {
      const ready = (): void => {
        if (session.frame({ body: "", kind: "query" }).digest === "") host.ready();
        else host.fail(new ProjectorError("AUTH_FAILED", "The projector wants a login."));
      };
      const session = dialect.session({ ...host, ready });
      return session;
    },
  };
}

/** Its lines hang up with `AUTH_FAILED`, and send nothing, where a projector's greeting asks for a login. */
export class PoolWithoutLogins extends LinePool {
  override join(route: Route, projector: Projector): Line {
    const endpoint = route.endpoint();
    return super.join(
      { ...route, endpoint: () => ({ ...endpoint, dialect: withoutLogin(endpoint.dialect) }) },
      projector,
    );
  }
}
